package dev.oiko.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import dev.oiko.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Properties;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.w3c.dom.Node;

/** Real parsers, each of which gives all that it understood as text, or throws. */
final class Parsers {
  interface Judge {
    String parse(String text) throws Exception;
  }

  private Parsers() {}

  static String markdown(String text) {
    String[] parts = text.split("(?m)^---\r?\n", 3);
    var tables = List.of(TablesExtension.create());
    var document = Parser.builder().extensions(tables).build().parse(parts[parts.length - 1]);
    return (parts.length == 3 ? yaml(parts[1]) : "")
        + html(HtmlRenderer.builder().extensions(tables).build().render(document));
  }

  static String html(String text) {
    var document = Jsoup.parse(text);
    document.outputSettings().prettyPrint(false);
    return document.outerHtml();
  }

  static String xml(String text) throws Exception {
    var builder = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    return tree(builder.parse(new ByteArrayInputStream(text.getBytes(UTF_8))));
  }

  private static String tree(Node node) {
    StringBuilder tree = new StringBuilder("(" + node.getNodeName() + " " + node.getNodeValue());
    for (int index = 0; node.hasAttributes() && index < node.getAttributes().getLength(); index++) {
      tree.append(tree(node.getAttributes().item(index)));
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      tree.append(tree(child));
    }
    return tree + ")";
  }

  static String json(String text) {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(text, JsonElement.class)
        .toString();
  }

  static String yaml(String text) {
    return String.valueOf(new Load(LoadSettings.builder().build()).loadFromString(text));
  }

  static String properties(String text) throws Exception {
    Properties properties = new Properties();
    properties.load(new StringReader(text));
    return new TreeMap<>(properties).toString();
  }

  static String python(String text) throws Exception {
    return inPython(text, "import ast; print(ast.unparse(ast.parse(text)).replace('\\\\', ''))");
  }

  static String toml(String text) throws Exception {
    return inPython(text, "import json, tomllib; print(json.dumps(tomllib.loads(text)))");
  }

  private static String inPython(String text, String program) throws Exception {
    Programs.require("python3", "python3");
    return Programs.output(
        text, "python3", "-c", "import sys; text = sys.stdin.read(); " + program);
  }

  static String gettext(String text) throws Exception {
    Programs.require("msgcat", "gettext");
    return Programs.output(text, "msgcat", "--no-wrap", "-");
  }

  static String man(String text) throws Exception {
    Programs.require("groff", "groff-base");
    return Programs.output(
            text.replace("\r", ""), "groff", "-man", "-Tascii", "-rLL=2000n", "-P-cbou")
        .replaceAll("\\s+", " ");
  }
}

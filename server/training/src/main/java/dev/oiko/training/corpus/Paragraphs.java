package dev.oiko.training.corpus;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Takes the paragraphs out of a documentation file, with inline code in backticks. It is rough, and
 * can afford to be: what does not read as English is dropped afterwards.
 */
final class Paragraphs {
  private static final Pattern HTML = Pattern.compile(".*\\.(x?html?|page)");
  private static final Pattern MARKUP = Pattern.compile(".*\\.(md|markdown|rst|txt|adoc|pod)");
  private static final Pattern MANUAL = Pattern.compile(".*/man[1-8]/[^/]*");
  private static final Pattern SOURCE = Pattern.compile(".*\\.(go|rs|ts|js|rb|php)");

  private static final Pattern COMMENT = Pattern.compile("\\s*(?://[/!]?|#|\\*)(?: (.*))?");
  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?^ *```");
  private static final Pattern BLANK_LINE = Pattern.compile("\n\\s*\n|\n(?= *[-*] )");
  private static final Pattern LINK_TARGET = Pattern.compile("\\]\\([^)\\s]*\\)|\\]\\[[^\\]]*\\]");
  private static final Pattern ROLE = Pattern.compile(":[a-z:]+:(?=`)");
  private static final Pattern MARKED_CODE =
      Pattern.compile("[CFLB]<([^<>]*)>|\\\\f[BIC]W?([^\\\\]*(?:\\\\[-&][^\\\\]*)*+)\\\\f[RP]");

  private Paragraphs() {}

  /** Whether a file of that path, less any {@code .gz}, may hold prose. */
  static boolean mayHoldProse(String path) {
    return Stream.of(HTML, MARKUP, MANUAL, SOURCE).anyMatch(kind -> kind.matcher(path).matches());
  }

  static Stream<String> of(String path, String content) {
    if (HTML.matcher(path).matches()) {
      return Jsoup.parse(content).select("p, li, dd, div.block").stream().map(Paragraphs::ownText);
    }
    String text = content;
    if (SOURCE.matcher(path).matches()) {
      text = content.lines().map(Paragraphs::comment).collect(Collectors.joining("\n"));
    } else if (MANUAL.matcher(path).matches()) {
      text = content.lines().map(Paragraphs::manualLine).collect(Collectors.joining("\n"));
    }
    return BLANK_LINE
        .splitAsStream(FENCED.matcher(text).replaceAll(""))
        .map(Paragraphs::withoutMarkup);
  }

  private static String comment(String line) {
    Matcher comment = COMMENT.matcher(line);
    return comment.matches() && comment.group(1) != null ? comment.group(1) : "";
  }

  private static String manualLine(String line) {
    if (line.startsWith(".B") || line.startsWith(".I ") || line.startsWith(".IR")) {
      return "`" + line.substring(line.indexOf(' ') + 1) + "`";
    }
    return line.startsWith(".") ? "" : line;
  }

  private static String withoutMarkup(String paragraph) {
    String text = MARKED_CODE.matcher(paragraph).replaceAll("`$1$2`");
    text = ROLE.matcher(LINK_TARGET.matcher(text).replaceAll("")).replaceAll("");
    return text.replace("``", "`")
        .replace("\\&", "")
        .replace("\\-", "-")
        .replace("*", "")
        .replace("[", "");
  }

  /** The text of an element without that of the blocks in it, which are paragraphs of their own. */
  private static String ownText(Element element) {
    StringBuilder text = new StringBuilder();
    for (org.jsoup.nodes.Node child : element.childNodes()) {
      if (child instanceof TextNode plain) {
        text.append(plain.getWholeText());
      } else if (child instanceof Element inner) {
        text.append(
            switch (inner.normalName()) {
              case "code", "tt", "kbd", "samp", "var" -> "`" + inner.text() + "`";
              case "a", "span", "em", "i", "b", "strong", "q", "abbr", "acronym", "gui" ->
                  ownText(inner);
              default -> " ";
            });
      }
    }
    return text.toString();
  }
}

package dev.oiko.markup.markdown;

import dev.oiko.markup.Embedding;
import dev.oiko.markup.Lines;
import dev.oiko.markup.data.DataValues;
import dev.oiko.markup.data.Toml;
import dev.oiko.markup.data.Yaml;
import dev.oiko.text.ProseCollector;
import java.util.regex.Pattern;

/** The YAML or TOML at the top of a Markdown file, of which some values are prose. */
final class FrontMatter {
  private static final int MAX_LINES = 500;

  /** A rule at the top of a page has no key, table or comment after it. */
  private static final Pattern FIRST_LINE =
      Pattern.compile(
          "\\s*+(?:- )?[\"']?[\\w.-]++[\"']?\\s*+(?::(?=\\s|$)|=).*|\\[.*(?<!\\w\\s\\w{1,20})|#.*");

  private FrontMatter() {}

  /** Takes the front matter if the text starts with it, and returns whether it does. */
  static boolean take(Lines lines) {
    String fence = lines.peek().stripTrailing();
    if (!fence.equals("---") && !fence.equals("+++")) {
      return false;
    }
    lines.next();
    int length =
        FIRST_LINE.matcher(lines.peek()).matches()
            ? lines.distanceTo(
                line -> line.stripTrailing().equals(fence) || line.equals("..."), MAX_LINES)
            : -1;
    for (int line = 0; line <= length; line++) {
      lines.next();
    }
    return true;
  }

  /** Reads a chunk that {@link #take} has cut. */
  static void read(ProseCollector out) {
    DataValues values = DataValues.FRONT_MATTER;
    String source = out.source();
    Embedding.read(
        source.startsWith("+") ? new Toml(values) : new Yaml(values), 0, source.length(), out);
  }
}

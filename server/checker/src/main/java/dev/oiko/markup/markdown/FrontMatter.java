package dev.oiko.markup.markdown;

import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.markup.scan.LineReader;
import dev.oiko.text.ProseCollector;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The YAML or TOML at the top of a Markdown file, of which some values are prose. */
final class FrontMatter extends LineReader {
  private static final int MAX_LINES = 500;

  private static final InlineSyntax VALUE =
      new InlineSyntax(
          InlineSyntax.BACKTICKS,
          InlineSyntax.TEMPLATE_TAG,
          InlineSyntax.gap("\\", "\\\\n"),
          InlineSyntax.ESCAPE);

  private static final Pattern KEY =
      Pattern.compile(
          "\\s*+(?:- )?[\"']?([\\w.-]++)[\"']?\\s*+(?::(?=\\s|$)|=)\\s*+(?:[|>][-+]?\\s*+$)?");
  private static final Pattern PROSE_KEY =
      Pattern.compile(
          "(?i).*(?:title|description|summary|excerpt|abstract|caption|alt|tagline|headline|label)");
  private static final Pattern NAME_KEY =
      Pattern.compile("(?i).*(?:authors?|name|tags|keywords|categories|class(?:es)?|command|date)");

  /** Under any other key, a value is prose if it has four words in a row. */
  private static final Pattern PHRASE = Pattern.compile("[\"']?(?:\\p{L}++[,.]? ){3}\\p{L}");

  FrontMatter(ProseCollector out) {
    super(out, Line.of(out.source()), VALUE);
  }

  /** Takes the front matter if the text starts with it, and returns whether it does. */
  static boolean take(Lines lines) {
    String fence = lines.peek().stripTrailing();
    if (!fence.equals("---") && !fence.equals("+++")) {
      return false;
    }
    lines.next();
    // A rule at the top of a page has no key after it.
    boolean hasKey =
        KEY.matcher(lines.peek()).lookingAt()
            || lines.peek().matches("[#\\[].*(?<!\\w\\s\\w{1,20})|#.*");
    int length =
        hasKey
            ? lines.distanceTo(
                line -> line.stripTrailing().equals(fence) || line.equals("..."), MAX_LINES)
            : -1;
    for (int line = 0; line <= length; line++) {
      lines.next();
    }
    return true;
  }

  @Override
  protected void read(Line line) {
    Matcher key = line.opening(KEY);
    if (line.content().text().startsWith("#")) {
      comment(line);
    } else if (key == null) {
      code(line);
    } else {
      Line value = line.after(key.end());
      boolean isProse =
          PROSE_KEY.matcher(key.group(1)).matches()
              || (!NAME_KEY.matcher(key.group(1)).matches() && value.opensWith(PHRASE));
      endParagraph();
      if (isProse) {
        prose(value);
        boolean blockScalar = key.group().stripTrailing().matches(".*[|>][-+]?");
        takeWhile(
                next ->
                    (next.isBlank() || next.indent() > line.indent())
                        && (blockScalar || !next.opensWith(KEY)))
            .forEach(this::prose);
      } else {
        code(value);
      }
    }
  }
}

package dev.oiko.markup.latex;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Embedding;
import dev.oiko.markup.Format;
import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.markup.NoState;
import dev.oiko.text.Casing;
import dev.oiko.text.ProseCollector;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bibliography: its titles, abstracts and notes, which are LaTeX. A chunk is an entry. */
public final class BibTex implements Format<NoState> {
  private static final Set<String> PROSE_FIELDS =
      Set.of(
          "title",
          "subtitle",
          "titleaddon",
          "shorttitle",
          "booktitle",
          "booksubtitle",
          "maintitle",
          "chapter",
          "abstract",
          "note",
          "annote",
          "annotation",
          "addendum",
          "howpublished");

  private static final Pattern FIELD =
      Pattern.compile("(?<![\\w-])([A-Za-z][\\w-]{0,40}+)\\s*+=\\s*+[{\"]");
  private static final Pattern NO_ENTRY = Pattern.compile("(?i)\\s*+@(?:comment|preamble|string)");

  /** The language is named in words, such as "ngerman", so all but English are passed over. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?i)\\b(?:langid|language|hyphenation)\\s*+=\\s*+[{\"]++(?!en|american|british|u[sk]english|australian|canadian)\\w");

  private final Latex latex = new Latex();

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  public NoState cut(Lines lines, NoState state) {
    lines.next();
    lines.skipWhile(line -> !line.stripLeading().startsWith("@"));
    return state;
  }

  @Override
  public void read(NoState state, ProseCollector out) {
    String source = out.source();
    char[] blanked = source.toCharArray();
    for (Line line : Line.of(source)) {
      if (line.content().text().startsWith("%")) {
        out.comment(line.start(), line.end());
        Arrays.fill(blanked, line.start(), line.end(), ' ');
      }
    }
    String entry = new String(blanked);
    if (!entry.stripLeading().startsWith("@")
        || NO_ENTRY.matcher(entry).lookingAt()
        || FOREIGN.matcher(entry).find()) {
      return;
    }
    Matcher field = FIELD.matcher(entry);
    for (int at = 0; field.find(at); ) {
      int start = field.end();
      int end = valueEnd(entry, start);
      if (PROSE_FIELDS.contains(Casing.lower(field.group(1)))) {
        out.unfixable(() -> Embedding.read(latex, start, end, out));
      } else {
        out.code(start, end);
      }
      at = end;
    }
  }

  private static int valueEnd(String entry, int start) {
    char closer = entry.charAt(start - 1) == '{' ? '}' : '"';
    int open = 0;
    for (int index = start; index < entry.length(); index++) {
      char c = entry.charAt(index);
      if (c == closer && open == 0) {
        return index;
      }
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      index += c == '\\' ? 1 : 0;
    }
    return entry.length();
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("%", "", CommentStyle.Place.OWN_PARAGRAPH);
  }
}

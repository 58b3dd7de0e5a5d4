package dev.oiko.markup.plain;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.DirectiveSyntax;
import dev.oiko.markup.Format;
import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.markup.NoState;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.markup.scan.LineReader;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.regex.Pattern;

/** Text without markup. Blank lines part paragraphs, and backticks set off code. */
public final class PlainText implements Format<NoState> {
  private static final int MIN_LIST_LINES = 2;
  private static final int LIST_SAMPLE = 20;

  static final InlineSyntax INLINE = new InlineSyntax(InlineSyntax.BACKTICKS);

  static final Pattern BULLET = Pattern.compile("\\s*+(?:[-*+•]|\\d{1,3}[.)])\\s");

  /** Whether it starts with several lines of one word each, as a list that a program reads does. */
  public static boolean isList(String text) {
    List<String> lines =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(LIST_SAMPLE)
            .toList();
    return lines.size() >= MIN_LIST_LINES && lines.stream().noneMatch(line -> line.contains(" "));
  }

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  public NoState cut(Lines lines, NoState state) {
    lines.skipWhile(line -> !line.isBlank());
    lines.skipWhile(String::isBlank);
    return state;
  }

  @Override
  public void read(NoState state, ProseCollector out) {
    new LineReader(out, Line.of(out.source()), INLINE) {
      @Override
      protected void read(Line line) {
        // There are no comments, so a directive has a line to itself.
        if (DirectiveSyntax.isDirective(line.text())) {
          comment(line);
        } else if (line.opensWith(BULLET)) {
          startItem(line);
        } else {
          prose(line);
        }
      }
    }.readAll();
  }

  @Override
  public CommentStyle commentStyle() {
    return CommentStyle.NONE;
  }
}

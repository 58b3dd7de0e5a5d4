package dev.oiko.markup.manuals;

import static dev.oiko.markup.scan.InlineSyntax.opaque;
import static dev.oiko.markup.scan.InlineSyntax.stop;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.DirectiveSyntax;
import dev.oiko.markup.Format;
import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.markup.NoState;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.markup.scan.LineReader;
import dev.oiko.text.ProseCollector;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The help files of Vim and Neovim, less their tags, links, options, keys and examples. */
public final class VimHelp implements Format<NoState> {
  private static final InlineSyntax INLINE =
      new InlineSyntax(
          opaque("*|", "\\*[^\\s*|\"]{1,200}+\\*(?!\\S)|\\|[^\\s*|\"]{1,200}+\\|"),
          InlineSyntax.BACKTICKS,
          opaque("'", "(?<!\\w)'(?:[a-z]{2,40}+|t_..)'"),
          opaque("{<[", "\\{[^\\s{}]{1,60}+\\}|<[^\\s<>]{1,60}+>|\\[[^\\s\\[\\]]{1,60}+\\]"),
          // What stands in columns is no sentence.
          stop("\t", "(?<=\\S)\\t++"));

  private static final Pattern FIRST_LINE =
      Pattern.compile("\\*[^\\s*]++(?<=\\.txt|\\.[a-z]{2}x)\\*");
  private static final Pattern MODELINE =
      Pattern.compile("\\bvim?:.{0,100}\\b(?:ft|filetype)=help\\b");
  private static final Pattern OPENS_EXAMPLE = Pattern.compile("(?:^| )>[a-z0-9]*+$");
  private static final Pattern NOT_PROSE = Pattern.compile("[=-]{5,}+\\s*+$|\\s*+vim?:");
  private static final Pattern ITEM = Pattern.compile("\\s*+(?:[-•*]|\\d{1,3}\\.)\\s");

  /** A command or a key, in a column before what it does. */
  private static final Pattern TERM = Pattern.compile("[^\\s][^\\t]{0,40}+\\t++(?=\\S)");

  private static final int TAIL_LENGTH = 500;

  /** Whether a text starts with its own tag, or ends with a modeline that says it is help. */
  public static boolean isOne(String text) {
    return (text.startsWith("*") && FIRST_LINE.matcher(text).lookingAt())
        || (text.indexOf("=help", text.length() - TAIL_LENGTH) >= 0
            && MODELINE.matcher(text).find(Math.max(0, text.length() - TAIL_LENGTH)));
  }

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  public NoState cut(Lines lines, NoState state) {
    do {
      if (opensExample(lines.next())) {
        lines.skipWhile(VimHelp::isInExample);
      }
    } while (!lines.peek().isBlank());
    lines.skipWhile(String::isBlank);
    return state;
  }

  private static boolean opensExample(String line) {
    return line.indexOf('>') >= 0 && OPENS_EXAMPLE.matcher(line).find();
  }

  /** An example ends at the first line that is not indented. */
  private static boolean isInExample(String line) {
    return line.isEmpty() || line.charAt(0) <= ' ';
  }

  @Override
  public void read(NoState state, ProseCollector out) {
    new LineReader(out, Line.of(out.source()), INLINE) {
      @Override
      protected void read(Line whole) {
        Line line =
            whole.text().startsWith("<") && !whole.text().matches("<\\S++>.*")
                ? whole.after(1)
                : whole;
        boolean opensExample = opensExample(line.text());
        readText(
            opensExample
                ? new Line(line.start(), line.text().substring(0, line.text().lastIndexOf('>')))
                : line);
        if (opensExample) {
          endParagraph();
          takeWhile(next -> isInExample(next.text())).forEach(this::code);
        }
      }

      private void readText(Line line) {
        Matcher term = line.opening(TERM);
        if (DirectiveSyntax.isDirective(line.text())) {
          comment(line);
        } else if (line.opensWith(NOT_PROSE)) {
          code(line);
        } else if (line.text().endsWith("~")) {
          title(new Line(line.start(), line.text().substring(0, line.text().length() - 1)));
        } else if (line.opensWith(ITEM)) {
          startItem(line);
        } else if (term != null
            && !Character.isUpperCase(line.text().charAt(0))
            && term.group().split(" ", -1).length <= 3) {
          code(new Line(line.start(), term.group()));
          startItem(line.after(term.end()));
        } else {
          prose(line);
        }
      }

      @Override
      protected boolean hasParagraphs() {
        return false;
      }
    }.readAll();
  }

  @Override
  public CommentStyle commentStyle() {
    return CommentStyle.NONE;
  }
}

package dev.oiko.markup.plain;

import static dev.oiko.markup.scan.InlineSyntax.WORD_START;
import static dev.oiko.markup.scan.InlineSyntax.gap;
import static dev.oiko.markup.scan.InlineSyntax.markup;
import static dev.oiko.markup.scan.InlineSyntax.opaque;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Format;
import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.markup.NoState;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.markup.scan.LineReader;
import dev.oiko.text.ProseCollector;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of the cues in SubRip, WebVTT, SubViewer and SubStation Alpha. */
public final class Subtitles implements Format<NoState> {
  /** SubStation Alpha has a cue on each line, and no blank lines between them. */
  private static final int MAX_LINES = 100;

  private static final InlineSyntax INLINE =
      new InlineSyntax(
          opaque("<", "<lang (?!en).{0,500}?</lang>|<rt>.{0,100}?</rt>"),
          markup("<{", "</?[A-Za-z\\d][^<>]{0,200}+>|\\{[^{}]{0,300}+\\}"),
          gap("\\[", "\\\\[Nnh]|\\[br\\]"),
          // Speech drops sounds on purpose, as in "goin'" and "'em".
          opaque(
              WORD_START + "'", "[a-z]{1,30}in['’](?!\\w)|(?<!\\w)'(?:em|til|bout|cause|cos|n)\\b"),
          opaque("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "\\b[A-Z][a-z]{1,30}in['’](?!\\w)"),
          InlineSyntax.ENTITY);

  private static final Pattern TIMES =
      Pattern.compile(
          "\\s*+\\d++:\\d\\d[\\d:.,]*+\\s*+(?:-->|(?<=,\\d{1,2}:\\d\\d:\\d\\d\\.\\d{1,3})$)");
  private static final Pattern DIALOGUE = Pattern.compile("Dialogue:(?:[^,]*+,){9}");

  /** A dash for a new speaker, or the speaker's name. */
  private static final Pattern SPEAKER =
      Pattern.compile("(?:- ?|>> ?)?(?:\\p{Lu}[\\p{L}.]*+ ?){1,3}:\\s|- ?|>> ?");

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  public NoState cut(Lines lines, NoState state) {
    for (int taken = 0; taken < MAX_LINES && !lines.peek().isBlank(); taken++) {
      lines.next();
    }
    lines.skipWhile(String::isBlank);
    return state;
  }

  @Override
  public void read(NoState state, ProseCollector out) {
    new LineReader(out, Line.of(out.source()), INLINE) {
      /** What comes before the times is a number, a name, a note or a style. */
      private boolean inCue;

      @Override
      protected void read(Line line) {
        Matcher opening = line.opening(inCue ? SPEAKER : DIALOGUE);
        if (line.opensWith(TIMES)) {
          endParagraph();
          inCue = true;
        } else if (opening != null) {
          startItem(line.after(opening.end()));
        } else if (inCue) {
          prose(line);
        } else if (line.text().startsWith("NOTE") || line.text().startsWith(";")) {
          comment(line);
        } else {
          code(line);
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
    // Only WebVTT has comments, and a player would show one as text or stop at it.
    return CommentStyle.NONE;
  }
}

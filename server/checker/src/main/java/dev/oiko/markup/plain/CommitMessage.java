package dev.oiko.markup.plain;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Format;
import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.markup.scan.LineReader;
import dev.oiko.text.ProseCollector;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Git commit message, less its comment lines, its trailers and the diff below it. */
public final class CommitMessage implements Format<CommitMessage.Part> {
  /** Where in the message a chunk starts. */
  public enum Part {
    SUBJECT,
    BODY,
    DIFF
  }

  private static final Pattern DIFF_START =
      Pattern.compile("\\S++ -{10,} >8 -{10,}|diff --(?:git|cc) ");

  private static final Pattern TRAILER =
      Pattern.compile(
          "(?i)(?:[a-z]++(?:-[a-z]++)++(?<!breaking-change)|fixes|closes|resolves|refs?|references|link|cc|bug|issue):\\s"
              + "|\\(cherry picked from");

  /** The "fix(parser):" or "net/http:" of a subject. */
  private static final Pattern AREA =
      Pattern.compile("(?:(?:fixup|squash|amend)! )?(?:[a-z][\\w./,-]*+(?:\\([^)]*+\\))?!?: )++");

  private static final int CODE_INDENT = 4;

  private final String commentMark;
  private final boolean keepsComments;

  public CommitMessage() {
    this("#", false);
  }

  /**
   * @param commentMark what starts a comment line
   * @param keepsComments whether Git will keep such lines. Then only those that look like its own
   *     are passed over, and "#12 is fixed" is prose.
   */
  public CommitMessage(String commentMark, boolean keepsComments) {
    this.commentMark = commentMark;
    this.keepsComments = keepsComments;
  }

  private boolean isComment(String line) {
    int after = commentMark.length();
    return line.startsWith(commentMark)
        && (!keepsComments || line.length() == after || Character.isWhitespace(line.charAt(after)));
  }

  @Override
  public Part start() {
    return Part.SUBJECT;
  }

  @Override
  public Part cut(Lines lines, Part part) {
    boolean inDiff = part == Part.DIFF;
    boolean hasText = part != Part.SUBJECT;
    do {
      String line = lines.next();
      inDiff |= DIFF_START.matcher(line).lookingAt();
      hasText |= !line.isBlank() && !isComment(line);
    } while (!lines.peek().isBlank());
    return inDiff ? Part.DIFF : hasText ? Part.BODY : Part.SUBJECT;
  }

  @Override
  public void read(Part part, ProseCollector out) {
    new BodyReader(out) {
      private Part now = part;

      @Override
      boolean isCommentLine(Line line) {
        return isComment(line.text());
      }

      @Override
      protected void read(Line line) {
        if (now == Part.DIFF || line.opensWith(DIFF_START)) {
          now = Part.DIFF;
          code(line);
        } else if (now == Part.SUBJECT && !isComment(line.text())) {
          now = Part.BODY;
          title(withoutArea(line));
        } else {
          readBody(line);
        }
      }
    }.readAll();
  }

  static Line withoutArea(Line subject) {
    Matcher area = subject.opening(AREA);
    return subject.after(area == null ? 0 : area.end());
  }

  /** Reads what follows the subject, here and in a patch. */
  abstract static class BodyReader extends LineReader {
    BodyReader(ProseCollector out) {
      super(out, Line.of(out.source()), PlainText.INLINE);
    }

    boolean isCommentLine(Line line) {
      return line.text().startsWith("#");
    }

    final void readBody(Line line) {
      if (isCommentLine(line)) {
        comment(line);
      } else if (line.opensWith(TRAILER)) {
        code(line);
        takeWhile(next -> next.indent() > 0);
      } else if (line.opensWith(PlainText.BULLET)) {
        startItem(line);
      } else if (line.indent() >= CODE_INDENT && !inParagraph()) {
        code(line);
      } else {
        prose(line);
      }
    }
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle(commentMark, "", CommentStyle.Place.OWN_LINE);
  }
}

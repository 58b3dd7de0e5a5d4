package dev.oiko.markup.plain;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Format;
import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.text.ProseCollector;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A patch, or a mailbox of them: each message, less its headers and its diff. */
public final class Patch implements Format<Patch.Part> {
  /** Where in a patch a chunk starts. */
  public enum Part {
    MESSAGE,
    DIFF
  }

  private static final Pattern NEXT_MESSAGE =
      Pattern.compile("(?:From|commit) \\p{XDigit}{40}\\b|# HG changeset");

  private static final Pattern DIFF_START =
      Pattern.compile(
          "---(?: |\\s*+$)|\\+\\+\\+ |\\*\\*\\* \\S|diff -|Index: |@@ -\\d|Only in |\\d++(?:,\\d++)?[acd]\\d");

  /** The headers of a mail, of {@code git show} and of Debian's patches that are not prose. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)(?:from|to|date|author(?:date)?|commit(?:date)?|merge|origin|forwarded|[a-z]++(?:-[a-z0-9]++)++):\\s");

  private static final Pattern SUBJECT =
      Pattern.compile("(?i:subject|description):\\s*+(?:(?:Re:|\\[[^\\]]*+\\])\\s*+)*+");

  @Override
  public Part start() {
    return Part.MESSAGE;
  }

  @Override
  public Part cut(Lines lines, Part before) {
    Part part = before;
    do {
      part = partOf(lines.next(), part);
    } while (!lines.peek().isBlank() && !lines.peek().startsWith("@@ "));
    return part;
  }

  private static Part partOf(String line, Part before) {
    Pattern change = before == Part.DIFF ? NEXT_MESSAGE : DIFF_START;
    boolean changes = change.matcher(line).lookingAt();
    return changes == (before == Part.DIFF) ? Part.MESSAGE : Part.DIFF;
  }

  /** A patch is a record of what someone sent, and may be signed or summed, so no fix is sure. */
  @Override
  public void read(Part before, ProseCollector out) {
    out.unfixable(() -> new MessageReader(out, before).readAll());
  }

  private static final class MessageReader extends CommitMessage.BodyReader {
    private Part part;

    MessageReader(ProseCollector out, Part part) {
      super(out);
      this.part = part;
    }

    @Override
    protected void read(Line line) {
      part = partOf(line.text(), part);
      Matcher subject = part == Part.DIFF ? null : line.opening(SUBJECT);
      if (subject != null) {
        startItem(CommitMessage.withoutArea(line.after(subject.end())));
      } else if (part == Part.DIFF || line.opensWith(NEXT_MESSAGE)) {
        endParagraph();
      } else if (line.opensWith(HEADER) || line.content().opensWith(HEADER)) {
        code(line);
        takeWhile(next -> next.indent() > 0);
      } else {
        // Git shows a message indented by four spaces.
        readBody(line.text().startsWith("    ") ? line.after(4) : line);
      }
    }
  }

  @Override
  public CommentStyle commentStyle() {
    return CommentStyle.NONE;
  }
}

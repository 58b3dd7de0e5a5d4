package dev.oiko.markup.comments;

import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers the comments of a chunk, in order, and then reads their prose. Line comments that follow
 * each other are read as one.
 */
public final class Comments {
  private enum Kind {
    LINE,
    BLOCK,
    DOCSTRING
  }

  /** A comment, whose opening marker lies between {@code start} and {@code bodyStart}. */
  private record Comment(Kind kind, int start, int bodyStart, int bodyEnd) {}

  private final ProseCollector out;
  private final String source;
  private final List<Comment> comments = new ArrayList<>();

  private final boolean isGo;

  public Comments(ProseCollector out) {
    this(out, false);
  }

  public Comments(ProseCollector out, boolean isGo) {
    this.isGo = isGo;
    this.out = out;
    this.source = out.source();
  }

  /** Adds a comment to the end of a line, whose marker is a run of one character. */
  public void line(int start, int end) {
    int bodyStart = start;
    while (bodyStart < end && source.charAt(bodyStart) == source.charAt(start)) {
      bodyStart++;
    }
    line(start, bodyStart, end);
  }

  public void line(int start, int bodyStart, int end) {
    comments.add(new Comment(Kind.LINE, start, bodyStart, end));
  }

  /** Adds a comment between two markers, which may have stars down its side. */
  public void block(int start, int bodyStart, int bodyEnd) {
    comments.add(
        new Comment(bodyStart > start ? Kind.BLOCK : Kind.DOCSTRING, start, bodyStart, bodyEnd));
  }

  public void docstring(int start, int bodyStart, int bodyEnd) {
    comments.add(new Comment(Kind.DOCSTRING, start, bodyStart, bodyEnd));
  }

  /** Reads them all. This must come last, since it blanks the markers out of the source. */
  public void read() {
    if (comments.isEmpty() || out.isDiscarding()) {
      return;
    }
    char[] blanked = source.toCharArray();
    for (Comment comment : comments) {
      blank(blanked, comment.start, comment.bodyStart);
      if (comment.kind == Kind.BLOCK) {
        blankDecoration(comment, blanked);
      }
      out.comment(comment.bodyStart, comment.bodyEnd);
    }
    out.readAs(new String(blanked));
    for (int first = 0, last; first < comments.size(); first = last + 1) {
      last = first;
      while (last + 1 < comments.size() && continues(comments.get(last), comments.get(last + 1))) {
        last++;
      }
      boolean isLua = source.startsWith("--", comments.get(first).start);
      int start = indentStart(comments.get(first), blanked);
      int end = comments.get(last).bodyEnd;
      CommentProse.read(
          out,
          start,
          end,
          isGo ? DeclaredNames.endIn(out.source(), start, end) : -1,
          isLua ? line -> LuaAnnotations.length(source, line) : line -> 0);
    }
  }

  private static void blank(char[] blanked, int start, int end) {
    for (int index = start; index < end; index++) {
      blanked[index] = blanked[index] < ' ' ? blanked[index] : ' ';
    }
  }

  /** Blanks the marks after the opener, and the stars that start the other lines. */
  private void blankDecoration(Comment comment, char[] blanked) {
    int end = comment.bodyEnd;
    blank(blanked, comment.bodyStart, skip("*!|", comment.bodyStart, end));
    for (int index = comment.bodyStart; index < end; index++) {
      if (source.charAt(index) == '\n' || source.charAt(index) == '\r') {
        int stars = skip(" \t", index + 1, end);
        int after = skip("*", stars, end);
        if (after == end || source.charAt(after) <= ' ') {
          blank(blanked, stars, after);
        }
      }
    }
  }

  private int skip(String characters, int start, int end) {
    int index = start;
    while (index < end && characters.indexOf(source.charAt(index)) >= 0) {
      index++;
    }
    return index;
  }

  /** Where the white space before the body starts, so that the first line's indent is right. */
  private static int indentStart(Comment comment, char[] blanked) {
    int start = comment.bodyStart;
    while (start > 0 && (blanked[start - 1] == ' ' || blanked[start - 1] == '\t')) {
      start--;
    }
    return start;
  }

  /** Whether a line comment is on the line after another, with no code before it. */
  private boolean continues(Comment previous, Comment next) {
    int lineStart = previous.bodyEnd + (source.startsWith("\r\n", previous.bodyEnd) ? 2 : 1);
    return previous.kind == Kind.LINE
        && next.kind == Kind.LINE
        && skip(" \t", lineStart, next.start) == next.start;
  }
}

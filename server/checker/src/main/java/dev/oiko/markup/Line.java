package dev.oiko.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A line of a chunk, without its line break. {@code start} is its offset in the chunk. */
public record Line(int start, String text) {
  private static final int TAB_WIDTH = 8;

  /** The lines of a range. */
  public static List<Line> of(String source, int start, int end) {
    List<Line> lines = new ArrayList<>();
    for (Lines cursor = new Lines(source.substring(start, end), 0); cursor.hasNext(); ) {
      lines.add(new Line(start + cursor.position(), cursor.next()));
    }
    return lines;
  }

  public static List<Line> of(String source) {
    return of(source, 0, source.length());
  }

  public int end() {
    return start + text.length();
  }

  public boolean isBlank() {
    return text.isBlank();
  }

  /** The line from its first character that is not white space. */
  public Line content() {
    String content = text.stripLeading();
    return new Line(end() - content.length(), content);
  }

  /** The rest of the line after {@code length} characters. */
  public Line after(int length) {
    return new Line(start + length, text.substring(length));
  }

  /** The column of the content, with tabs expanded. */
  public int indent() {
    int column = 0;
    for (int index = 0; index < text.length() && text.charAt(index) <= ' '; index++) {
      column += text.charAt(index) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
    }
    return column;
  }

  /** The match of a pattern at the start of the line, or null. */
  public @Nullable Matcher opening(Pattern pattern) {
    Matcher matcher = pattern.matcher(text);
    return matcher.lookingAt() ? matcher : null;
  }

  public boolean opensWith(Pattern pattern) {
    return opening(pattern) != null;
  }
}

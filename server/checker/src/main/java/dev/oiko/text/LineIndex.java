package dev.oiko.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text start. A line ends at LF, CRLF or CR. Lines count from 0. */
public final class LineIndex {
  private final String text;
  private final int[] starts;

  private LineIndex(String text, int[] starts) {
    this.text = text;
    this.starts = starts;
  }

  public static LineIndex of(String text) {
    return new LineIndex("", new int[] {0}).replace(0, 0, text);
  }

  /** The index of the text after an edit. Only the replacement is scanned. */
  public LineIndex replace(int start, int end, String replacement) {
    String edited =
        text.isEmpty()
            ? replacement
            : String.join("", text.substring(0, start), replacement, text.substring(end));
    // The edit may join or part a CR and an LF, so the line starts at its two ends are found anew.
    int before = start == 0 ? 1 : lineOf(start - 1) + 1;
    int after = lineOf(end) + 1;
    int[] inside = lineStarts(edited, Math.max(1, start), start + replacement.length());
    int[] moved = Arrays.copyOf(starts, before + inside.length + starts.length - after);
    System.arraycopy(inside, 0, moved, before, inside.length);
    int shift = edited.length() - text.length();
    for (int line = after; line < starts.length; line++) {
      moved[before + inside.length + line - after] = starts[line] + shift;
    }
    return new LineIndex(edited, moved);
  }

  /** The offsets from {@code first} to {@code last} at which a line starts. */
  private static int[] lineStarts(String text, int first, int last) {
    IntStream.Builder found = IntStream.builder();
    for (int offset = first; offset <= last; offset++) {
      char before = text.charAt(offset - 1);
      if (before == '\n' || (before == '\r' && !text.startsWith("\n", offset))) {
        found.add(offset);
      }
    }
    return found.build().toArray();
  }

  public String text() {
    return text;
  }

  public int lineCount() {
    return starts.length;
  }

  /** The line that holds a UTF-16 offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int lineStart(int line) {
    return starts[line];
  }

  /** The offset after the line's last character, before its line break. */
  public int lineEnd(int line) {
    if (line + 1 == starts.length) {
      return text.length();
    }
    return starts[line + 1] - (text.startsWith("\r\n", starts[line + 1] - 2) ? 2 : 1);
  }

  /** The line break that a text uses first, or LF if it has none. */
  public static String newlineOf(String text) {
    int lineFeed = text.indexOf('\n');
    if (lineFeed < 0) {
      return text.indexOf('\r') < 0 ? "\n" : "\r";
    }
    return text.startsWith("\r", lineFeed - 1) ? "\r\n" : "\n";
  }
}

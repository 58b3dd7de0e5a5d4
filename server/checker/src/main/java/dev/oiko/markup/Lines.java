package dev.oiko.markup;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A forward-only cursor over the lines of a text. It notes how far it has looked, so that the
 * checker knows which edits can change a cut.
 */
public final class Lines {
  private final String text;
  private int position;
  private int reach;
  private @Nullable String current;
  private int nextStart;

  public Lines(String text, int start) {
    this.text = text;
    this.position = start;
  }

  public boolean hasNext() {
    reach = Math.max(reach, position + 1);
    return position < text.length();
  }

  /** The next line, without its line break; empty at the end of the text. */
  public String peek() {
    if (current == null) {
      int end = lineEnd(position);
      current = text.substring(position, end);
      nextStart = afterBreak(end);
    }
    return current;
  }

  /** Takes the next line. */
  public String next() {
    String line = peek();
    position = nextStart;
    current = null;
    return line;
  }

  /** Takes lines for as long as they pass the test. */
  public void skipWhile(Predicate<String> test) {
    while (hasNext() && test.test(peek())) {
      next();
    }
  }

  /** How many lines lie before the first that passes the test, or -1 if none within the limit. */
  public int distanceTo(Predicate<String> test, int limit) {
    int start = position;
    for (int distance = 0; distance <= limit && start < text.length(); distance++) {
      int end = lineEnd(start);
      if (test.test(text.substring(start, end))) {
        return distance;
      }
      start = afterBreak(end);
    }
    reach = Math.max(reach, start + 1);
    return -1;
  }

  /** The lines that were taken from that offset on. */
  public String takenSince(int start) {
    return text.substring(start, position);
  }

  /** The offset of the next line. */
  public int position() {
    return position;
  }

  /** The offset after the last character looked at. The end of the text counts as a character. */
  public int reach() {
    return reach;
  }

  private int lineEnd(int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    // After a CR, the next character decides where the following line starts.
    reach = Math.max(reach, end + (text.startsWith("\r", end) ? 2 : 1));
    return end;
  }

  private int afterBreak(int end) {
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }
}

package dev.oiko.text;

import org.jspecify.annotations.Nullable;

/** A stretch of prose and the source that it came from, which may hold markup too. */
public final class Excerpt {
  private final String text;
  private final String source;
  private final int sourceStart;

  /** For each character of the text, its range in {@link #source}. */
  private final int[] starts;

  private final int[] ends;
  private final Escaping escaping;
  private final @Nullable Label label;
  private final @Nullable Doubt doubt;

  Excerpt(
      String text,
      String source,
      int sourceStart,
      int[] starts,
      int[] ends,
      Escaping escaping,
      @Nullable Label label,
      @Nullable Doubt doubt) {
    this.escaping = escaping;
    this.label = label;
    this.doubt = doubt;
    this.text = text;
    this.source = source;
    this.sourceStart = sourceStart;
    this.starts = starts;
    this.ends = ends;
  }

  public String text() {
    return text;
  }

  /** The source, with its markup. */
  public String source() {
    return source;
  }

  /** Where the source starts in its chunk. */
  public int sourceStart() {
    return sourceStart;
  }

  public int sourceEnd() {
    return sourceStart + source.length();
  }

  /** The label that it overlaps, if any. */
  public @Nullable Label label() {
    return label;
  }

  /** What its format has against any fix in its block. */
  public @Nullable Doubt doubt() {
    return doubt;
  }

  /** Whether the source reads just as it stands. */
  public boolean isVerbatim() {
    return source.equals(text);
  }

  /** Whether markup stands between any two of its characters. */
  public boolean hasMarkup() {
    return nextMarkup(0) < text.length();
  }

  /**
   * The source as it must be to read as {@code fixed}. What the two texts share at their ends keeps
   * its source, and what is new is escaped. The markup stays whole: {@code the **the} becomes
   * {@code **the}. If a fix cannot leave it so, the result is the source as it stands.
   */
  public String sourceFor(String fixed) {
    if (isVerbatim() && escaping == Escaping.NONE) {
      return fixed;
    }
    int shortest = Math.min(text.length(), fixed.length());
    int head = sharedHead(fixed, shortest);
    Change late = new Change(fixed, head, sharedTail(fixed, shortest - head));
    int tail = sharedTail(fixed, shortest);
    Change early = new Change(fixed, sharedHead(fixed, shortest - tail), tail);
    if (late.keepsMarkup() && (!late.touchesMarkup() || early.touchesMarkup())) {
      return late.source();
    }
    return early.keepsMarkup() ? early.source() : source;
  }

  private int sharedHead(String fixed, int most) {
    int head = 0;
    while (head < most && text.charAt(head) == fixed.charAt(head)) {
      head++;
    }
    while (splitsCharacter(head)) {
      head--;
    }
    return head;
  }

  private int sharedTail(String fixed, int most) {
    int tail = 0;
    while (tail < most
        && text.charAt(text.length() - 1 - tail) == fixed.charAt(fixed.length() - 1 - tail)) {
      tail++;
    }
    while (splitsCharacter(text.length() - tail)) {
      tail--;
    }
    return tail;
  }

  /** The first index after the given one that has markup before it; or the text's length. */
  private int nextMarkup(int after) {
    int index = after + 1;
    while (index < text.length() && starts[index] <= ends[index - 1]) {
      index++;
    }
    return Math.min(index, text.length());
  }

  /** One way to get from the text to a fix: by replacing what is between a head and a tail. */
  private final class Change {
    private final String fixed;
    private final int start;
    private final int end;

    Change(String fixed, int head, int tail) {
      this.fixed = fixed;
      this.start = head;
      this.end = text.length() - tail;
    }

    /** Where in the fix the markup before that index of the text comes to stand. */
    private int moved(int index) {
      return index <= start ? index : Math.max(start, index + fixed.length() - text.length());
    }

    boolean touchesMarkup() {
      int first = nextMarkup(Math.max(0, start - 1));
      return first <= end && first < text.length();
    }

    /** Whether no markup is emptied, parted from its word, or joined to another. */
    boolean keepsMarkup() {
      int last = -1;
      for (int at = nextMarkup(0); at < text.length(); at = nextMarkup(at)) {
        if (moved(at) == last || !fitsAt(text.charAt(at - 1), text.charAt(at), moved(at))) {
          return false;
        }
        last = moved(at);
      }
      return true;
    }

    /** Takes the characters that stood around a piece of markup, and its place in the fix. */
    private boolean fitsAt(char before, char after, int place) {
      if (place == 0 || place == fixed.length()) {
        // All on one side is gone. If that met the markup with a space, it was not inside it.
        return (place == 0 ? before : after) == ' ';
      }
      char newBefore = fixed.charAt(place - 1);
      char newAfter = fixed.charAt(place);
      return (newBefore != ' ' || before == ' ')
          && (newAfter != ' ' || after == ' ')
          && (!isInWord(newBefore, newAfter) || isInWord(before, after));
    }

    String source() {
      int copied = start < text.length() ? starts[start] : source.length();
      StringBuilder result = new StringBuilder().append(source, 0, copied);
      int written = start;
      for (int at = nextMarkup(start); at < end; at = nextMarkup(at)) {
        result.append(escaping.escape(fixed.substring(written, moved(at))));
        result.append(source, ends[at - 1], starts[at]);
        written = moved(at);
      }
      result.append(
          escaping.escape(fixed.substring(written, end + fixed.length() - text.length())));
      return result
          .append(source, start < end ? ends[end - 1] : copied, source.length())
          .toString();
    }
  }

  private static boolean isInWord(char before, char after) {
    return Character.isLetter(before) && Character.isLetter(after);
  }

  /** Whether the characters on both sides of {@code index} have one source, such as an entity. */
  private boolean splitsCharacter(int index) {
    return index > 0 && index < text.length() && starts[index] < ends[index - 1];
  }
}

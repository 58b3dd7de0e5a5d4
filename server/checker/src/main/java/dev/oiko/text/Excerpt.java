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

  /**
   * The source as it must be to read as {@code fixed}. What the two texts share at their ends keeps
   * its source, and no markup is lost: {@code could **of**} becomes {@code could **have**}. What is
   * new is escaped.
   */
  public String sourceFor(String fixed) {
    if (isVerbatim() && escaping == Escaping.NONE) {
      return fixed;
    }
    int shortest = Math.min(text.length(), fixed.length());
    int head = 0;
    while (head < shortest && text.charAt(head) == fixed.charAt(head)) {
      head++;
    }
    while (splitsCharacter(head)) {
      head--;
    }
    int tail = 0;
    while (head + tail < shortest
        && text.charAt(text.length() - 1 - tail) == fixed.charAt(fixed.length() - 1 - tail)) {
      tail++;
    }
    while (splitsCharacter(text.length() - tail)) {
      tail--;
    }
    int copied = head < text.length() ? starts[head] : source.length();
    StringBuilder result = new StringBuilder().append(source, 0, copied);
    result.append(escaping.escape(fixed.substring(head, fixed.length() - tail)));
    for (int index = head; index < text.length() - tail; index++) {
      result.append(source, copied, Math.max(copied, starts[index]));
      copied = ends[index];
    }
    return result.append(source, copied, source.length()).toString();
  }

  /** Whether the characters on both sides of {@code index} have one source, such as an entity. */
  private boolean splitsCharacter(int index) {
    return index > 0 && index < text.length() && starts[index] < ends[index - 1];
  }
}

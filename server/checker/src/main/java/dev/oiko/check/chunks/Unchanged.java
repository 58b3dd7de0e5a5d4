package dev.oiko.check.chunks;

/**
 * How much of a text some edits have left alone, at its start and at its end, in UTF-16 units. Too
 * little only costs time; too much gives wrong findings.
 */
public record Unchanged(int prefix, int suffix) {
  public static final Unchanged NOTHING = new Unchanged(0, 0);

  /** What a replacement of the range {@code start} to {@code end} leaves of {@code text}. */
  public static Unchanged byReplacing(String text, int start, int end) {
    return new Unchanged(start, text.length() - end);
  }

  /** What is left after these edits and then {@code later} ones. */
  public Unchanged and(Unchanged later) {
    return new Unchanged(Math.min(prefix, later.prefix), Math.min(suffix, later.suffix));
  }
}

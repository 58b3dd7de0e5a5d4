package dev.oiko.text;

import java.util.Arrays;

/**
 * A text that stands within a chunk, freed of the quotes, escapes and indents that hold it there.
 * Each character keeps its place in the chunk. Ranges must be added in order.
 *
 * @see ProseCollector#embed
 */
public final class EmbeddedText {
  private final String source;
  private final Escaping escaping;
  private final StringBuilder text = new StringBuilder();
  private int[] starts = new int[32];
  private int[] ends = new int[32];

  /** An empty text in that chunk, into which a fix must be written with that escaping. */
  public EmbeddedText(String source, Escaping escaping) {
    this.source = source;
    this.escaping = escaping;
  }

  /** A range of the chunk that reads as it stands. */
  public static EmbeddedText of(String source, int start, int end) {
    return new EmbeddedText(source, Escaping.NONE).copy(start, end);
  }

  /** Adds a range that reads as it stands. */
  public EmbeddedText copy(int start, int end) {
    for (int index = start; index < end; index++) {
      add(source.charAt(index), index, index + 1);
    }
    return this;
  }

  /** Adds a range that reads as one character, such as an escape. */
  public void add(char reading, int start, int end) {
    if (text.length() == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    starts[text.length()] = start;
    ends[text.length()] = end;
    text.append(reading);
  }

  public String text() {
    return text.toString();
  }

  public int length() {
    return text.length();
  }

  String substring(int start, int end) {
    return text.substring(start, end);
  }

  Escaping escaping() {
    return escaping;
  }

  /** Where the source of a range that starts at the index starts. The text must not be empty. */
  int sourceStart(int index) {
    return index < text.length() ? starts[index] : ends[text.length() - 1];
  }

  /** Where the source of a range that ends at the index ends. */
  int sourceEnd(int index) {
    return index > 0 ? ends[index - 1] : starts[0];
  }
}

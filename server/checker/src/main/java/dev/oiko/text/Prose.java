package dev.oiko.text;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * The prose of one block, as a reader sees it: markup is gone, accents are composed, each run of
 * white space is one space, and each piece of inline code or maths is one {@link #OPAQUE}.
 *
 * <p>Invariant: source offsets never decrease as the index grows, so findings that are in order
 * here are in order in the file.
 */
public final class Prose {
  /** Stands for something that is in the sentence but is not words. */
  public static final char OPAQUE = '\uFFFC';

  // The fields of a run. A run as long as its source maps to it one to one; in any other, every
  // character stands for the whole of the source.
  static final int TEXT_START = 0;
  static final int SOURCE_START = 1;
  static final int SOURCE_END = 2;
  static final int RUN_FIELDS = 3;

  private final String text;
  private final int[] runs;
  private final Role role;
  private final Setting setting;

  /**
   * Where a block stands.
   *
   * @param source the chunk
   * @param doubt why no fix in it is sure, whatever its role
   * @param labels those of the whole chunk, by their start
   */
  record Setting(
      String source,
      String language,
      Escaping escaping,
      @Nullable Doubt doubt,
      NavigableMap<Integer, Label> labels) {}

  /** What a block is in its document. */
  public enum Role {
    /** Running text. */
    PARAGRAPH,
    /** A heading, an item, a cell or a comment, which need not be sentences. */
    FRAGMENT,
    /** Text that a program may depend on, such as a string or a value in a data file. */
    CODE,
    /** The parts of names in code. */
    NAMES,
    /** As {@link #CODE}, but nobody asked to have it checked. */
    SKIMMED_CODE,
    /** As {@link #NAMES}, but nobody asked to have them checked. */
    SKIMMED_NAMES
  }

  Prose(String text, int[] runs, Role role, Setting setting) {
    this.text = text;
    this.runs = runs;
    this.role = role;
    this.setting = setting;
  }

  Setting setting() {
    return setting;
  }

  public String text() {
    return text;
  }

  /** The tag of the language that the markup gives the block; empty if it gives none. */
  public String language() {
    return setting.language;
  }

  public Role role() {
    return role;
  }

  /** Whether a program may depend on this text. */
  public boolean isCode() {
    return doubt() != null;
  }

  private @Nullable Doubt doubt() {
    boolean isProse = role == Role.PARAGRAPH || role == Role.FRAGMENT;
    return setting.doubt != null || isProse ? setting.doubt : Doubt.READ_BY_PROGRAM;
  }

  /** Whether it is mostly not prose, so that only a near-certain slip is worth a finding. */
  public boolean isSkimmed() {
    return role == Role.SKIMMED_CODE || role == Role.SKIMMED_NAMES;
  }

  /** Whether it is the parts of names, with spaces between them. They form no sentence. */
  public boolean isIdentifier() {
    return role == Role.NAMES || role == Role.SKIMMED_NAMES;
  }

  /** Whether it is running text. A heading, an item, a cell or a comment need not be sentences. */
  public boolean isParagraph() {
    return role == Role.PARAGRAPH;
  }

  /** Whether the space at the index stands for several, on one line. */
  public boolean isSeveralSpaces(int index) {
    int start = sourceStart(index);
    int end = sourceEnd(index);
    return end - start > 1
        && setting.source.substring(start, end).chars().allMatch(Character::isSpaceChar);
  }

  /** Whether the space at the index is one space or a line's end, with no markup on either side. */
  public boolean isPlainSpace(int index) {
    String around = source(index - 1, index + 2);
    return !isSeveralSpaces(index)
        && (around.contains("\n") || around.contains("\r") || around.length() == 3);
  }

  /** What stands before a character in the source; a line's end if it opens its chunk. */
  public char sourceBefore(int index) {
    int start = sourceStart(index);
    return start == 0 ? '\n' : setting.source.charAt(start - 1);
  }

  /** What stands after a character in the source; a line's end if it closes its chunk. */
  public char sourceAfter(int index) {
    int end = sourceEnd(index);
    return end == setting.source.length() ? '\n' : setting.source.charAt(end);
  }

  /** Where the source of {@code text().charAt(index)} starts in its chunk, in UTF-16 units. */
  public int sourceStart(int index) {
    int run = runOf(index);
    return runs[run + SOURCE_START] + (isOneToOne(run) ? index - runs[run + TEXT_START] : 0);
  }

  /** Where the source of {@code text().charAt(index)} ends. */
  public int sourceEnd(int index) {
    int run = runOf(index);
    return isOneToOne(run) ? sourceStart(index) + 1 : runs[run + SOURCE_END];
  }

  /** Whether the character at the index is a hyphen at which a line ends within a word. */
  public boolean isLineEndHyphen(int index) {
    if (text.charAt(index) != '-' || index + 1 == text.length()) {
      return false;
    }
    int end = sourceEnd(index);
    String gap = setting.source.substring(end, Math.max(end, sourceStart(index + 1)));
    return gap.contains("\n") || gap.contains("\r") || gap.contains("\\n");
  }

  /** A range that is not empty, such as a sentence, as a block of its own in the same chunk. */
  public Prose part(int start, int end) {
    int[] kept = Arrays.copyOfRange(runs, runOf(start), runOf(end - 1) + RUN_FIELDS);
    for (int run = 0; run < kept.length; run += RUN_FIELDS) {
      kept[run + TEXT_START] = Math.max(0, kept[run + TEXT_START] - start);
    }
    kept[SOURCE_START] = sourceStart(start);
    kept[kept.length - RUN_FIELDS + SOURCE_END] = sourceEnd(end - 1);
    return new Prose(text.substring(start, end), kept, role, setting);
  }

  /** The source of a range that is not empty, with its markup. */
  public String source(int start, int end) {
    return setting.source.substring(sourceStart(start), sourceEnd(end - 1));
  }

  /** A part of the prose, which is not empty, together with its source. */
  public Excerpt excerpt(int start, int end) {
    return excerpt(start, end, false);
  }

  /** A word without its {@linkplain #isLineEndHyphen hyphens at line ends}, which a fix keeps. */
  public Excerpt unhyphenated(int start, int end) {
    return excerpt(start, end, true);
  }

  private Excerpt excerpt(int start, int end, boolean joins) {
    int from = sourceStart(start);
    int to = sourceEnd(end - 1);
    StringBuilder kept = new StringBuilder(end - start);
    int[] starts = new int[end - start];
    int[] ends = new int[end - start];
    for (int index = start; index < end; index++) {
      if (!joins || !isLineEndHyphen(index)) {
        starts[kept.length()] = sourceStart(index) - from;
        ends[kept.length()] = sourceEnd(index) - from;
        kept.append(text.charAt(index));
      }
    }
    String source = setting.source.substring(from, to);
    return new Excerpt(
        kept.toString(),
        source,
        from,
        starts,
        ends,
        setting.escaping,
        labelAt(start, end),
        doubt());
  }

  private @Nullable Label labelAt(int start, int end) {
    int from = sourceStart(start);
    int to = sourceEnd(end - 1);
    Map.Entry<Integer, Label> nearest = setting.labels.lowerEntry(to);
    if (nearest != null && nearest.getValue().end() > from) {
      return nearest.getValue();
    }
    boolean joined = (start > 0 && isJoint(start - 1)) || (end < text.length() && isJoint(end));
    return joined ? new Label(from, to, Label.Kind.JOINED, "") : null;
  }

  private boolean isJoint(int index) {
    return text.charAt(index) == '/' || text.charAt(index) == '-';
  }

  private boolean isOneToOne(int run) {
    int textEnd = run + RUN_FIELDS < runs.length ? runs[run + RUN_FIELDS] : text.length();
    return textEnd - runs[run + TEXT_START] == runs[run + SOURCE_END] - runs[run + SOURCE_START];
  }

  private int runOf(int index) {
    int low = 0;
    int high = runs.length / RUN_FIELDS - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (runs[middle * RUN_FIELDS + TEXT_START] <= index) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low * RUN_FIELDS;
  }
}

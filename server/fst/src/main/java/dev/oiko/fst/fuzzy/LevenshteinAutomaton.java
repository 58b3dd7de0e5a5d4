package dev.oiko.fst.fuzzy;

import java.util.Arrays;

/**
 * A Levenshtein automaton for one query, with its state after each prefix of the current word.
 *
 * <p>Nothing is built for the query: the nondeterministic automaton is run on bits. After {@code d}
 * characters of a word, only the query's positions {@code d - k} to {@code d + k} can be within
 * {@code k} edits (Schulz and Mihov), so a state is {@code k + 1} rows of {@code 2k + 1} bits,
 * however long the query. Bit {@code b} of row {@code e} says that position {@code d - k + b} is
 * reached with at most {@code e} edits.
 */
final class LevenshteinAutomaton {
  static final int MAX_DISTANCE = 31;

  /** A distance beyond any limit. */
  static final int FAR = Integer.MAX_VALUE;

  private static final int PADDING = -1;

  private final int limit;
  private final int rowCount;
  private final int width;
  private final int length;
  private final boolean transposes;
  private final boolean mergesAndSplits;

  /** The query, padded so that the window of depth {@code d} starts at index {@code d}. */
  private final int[] padded;

  /** For each depth, the characters of its window, sorted. */
  private final int[] sortedWindows;

  /** For each depth and position in its window, the bit of its character's place when sorted. */
  private final long[] rankBits;

  private final long[] rows;

  /** For each depth, where in its window the query has the word's next character. */
  private final long[] matches;

  LevenshteinAutomaton(String query, int limit, Algorithm algorithm) {
    int[] codePoints = query.codePoints().toArray();
    this.limit = limit;
    this.rowCount = limit + 1;
    this.width = 2 * limit + 1;
    this.length = codePoints.length;
    this.transposes = algorithm == Algorithm.TRANSPOSITION;
    this.mergesAndSplits = algorithm == Algorithm.MERGE_SPLIT;
    this.padded = new int[maxDepth() + width];
    Arrays.fill(padded, PADDING);
    System.arraycopy(codePoints, 0, padded, limit, length);
    this.sortedWindows = new int[maxDepth() * width];
    this.rankBits = new long[sortedWindows.length];
    for (int depth = 0, start = 0; depth < maxDepth(); depth++, start += width) {
      System.arraycopy(padded, depth, sortedWindows, start, width);
      Arrays.sort(sortedWindows, start, start + width);
      for (int bit = 0; bit < width; bit++) {
        int rank = Arrays.binarySearch(sortedWindows, start, start + width, padded[depth + bit]);
        rankBits[start + bit] = padded[depth + bit] == PADDING ? 0 : 1L << (rank - start);
      }
    }
    this.matches = new long[maxDepth() + 1];
    this.rows = new long[(maxDepth() + 2) * rowCount];
    for (int edits = 0; edits <= limit; edits++) {
      rows[edits] = ((2L << edits) - 1) << limit;
    }
  }

  /** No longer word is within the limit. */
  int maxDepth() {
    return length + limit;
  }

  /** Makes the state of {@code depth + 1}, and returns whether a match can still come of it. */
  boolean step(int depth, int codePoint) {
    long match = 0;
    for (int bit = 0; bit < width; bit++) {
      match |= padded[depth + bit] == codePoint ? 1L << bit : 0;
    }
    matches[depth] = match;
    int from = depth * rowCount;
    long row = rows[from] & match;
    rows[from + rowCount] = row;
    for (int edits = 1; edits <= limit; edits++) {
      long fewer = rows[from + edits - 1];
      // A match; a replacement or an insertion; then no edit or a deletion.
      row = (rows[from + edits] & match) | fewer | (fewer >>> 1) | row | (row << 1);
      if (mergesAndSplits) {
        row |= (fewer << 1) | (depth > 0 ? rows[from - rowCount + edits - 1] >>> 1 : 0);
      } else if (transposes && depth > 0) {
        row |= rows[from - rowCount + edits - 1] & (matches[depth - 1] >>> 1) & (match << 1);
      }
      rows[from + rowCount + edits] = row;
    }
    return row != 0 && depth < maxDepth();
  }

  /** Whether a character that the query lacks leaves any hope at this depth. */
  boolean takesAnyCharacter(int depth) {
    int spare = depth * rowCount + limit - 1;
    return limit > 0
        && depth < maxDepth()
        && (rows[spare] != 0 || (mergesAndSplits && depth > 0 && rows[spare - rowCount] != 0));
  }

  /**
   * When not any character will do, those that may: one bit for each, in the order of their code
   * points. {@link #character} tells which a bit stands for.
   */
  long usefulCharacters(int depth) {
    if (depth == maxDepth()) {
      return 0;
    }
    long positions = rows[depth * rowCount + limit];
    if (transposes && depth > 0 && limit > 0) {
      positions |= (rows[(depth - 1) * rowCount + limit - 1] & (matches[depth - 1] >>> 1)) >>> 1;
    }
    long useful = 0;
    for (; positions != 0; positions &= positions - 1) {
      useful |= rankBits[depth * width + Long.numberOfTrailingZeros(positions)];
    }
    return useful;
  }

  int character(int depth, int bit) {
    return sortedWindows[depth * width + bit];
  }

  /** The distance between the query and the word's prefix of that length, or {@link #FAR}. */
  int distance(int depth) {
    int bit = length - depth + limit;
    for (int edits = 0; edits <= limit && bit < width; edits++) {
      if (((rows[depth * rowCount + edits] >>> bit) & 1) != 0) {
        return edits;
      }
    }
    return FAR;
  }
}

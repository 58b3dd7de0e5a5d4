package dev.oiko.spelling;

import dev.oiko.file.FileContext;

/**
 * How a whole document uses a word. Counts are {@linkplain #coarse coarse}, so that an edit
 * elsewhere seldom changes them.
 *
 * @param inProse how often the word is in the prose, this time included
 * @param inCode in how many chunks it is in the code, paths or identifiers
 * @param stemInCode whether the code has it without its ending
 * @param nearHabit a word one slip away that the document uses again and again; or nothing
 * @param fixInProse the same as {@code inProse}, for its likeliest fix
 * @param unknownShare how many in 256 of the document's words are unknown
 * @param foreignShare how many in 256 are in blocks that are not English
 */
public record Usage(
    int inProse,
    int inCode,
    boolean stemInCode,
    String nearHabit,
    int fixInProse,
    int fixInCode,
    int unknownShare,
    int foreignShare,
    FileContext file) {
  public static final Usage ONCE = new Usage(1, 0, false, "", 0, 0, 0, 0, FileContext.NONE);

  /** A count as it is up to four, and above that rounded down to a power of two. */
  public static int coarse(int count) {
    return count <= 4 ? count : Integer.highestOneBit(count);
  }

  /** Whether the document's code has the word, or its stem. */
  public boolean isInCode() {
    return inCode > 0 || stemInCode;
  }

  /** As {@code equals} within one document. The first call of that on any record costs 20 ms. */
  public boolean isSameAs(Usage other) {
    return inProse == other.inProse
        && inCode == other.inCode
        && stemInCode == other.stemInCode
        && nearHabit.equals(other.nearHabit)
        && fixInProse == other.fixInProse
        && fixInCode == other.fixInCode
        && unknownShare == other.unknownShare
        && foreignShare == other.foreignShare;
  }
}

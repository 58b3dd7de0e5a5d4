package dev.oiko.spelling;

import java.util.List;

/**
 * What a speller makes of a word that it does not accept. The verdict is left open, since it
 * depends on the rest of the document, which may change while the word's own paragraph does not.
 */
public interface PendingVerdict {
  /** From the mildest to the gravest. */
  enum Verdict {
    /** Not worth a mention. */
    FINE,
    /** Probably a name or jargon. */
    UNKNOWN,
    TYPO,
    /** A typo beyond reasonable doubt. */
    CERTAIN_TYPO
  }

  Verdict verdict(Usage usage);

  /**
   * The word in lower case whose uses the verdict wants counted as the fix's; or nothing. It does
   * not look at those counts in the usage that it is given.
   */
  default String fixToCount(Usage usage) {
    return "";
  }

  /** Whether a certain typo may get this fix unseen, since the letters suggest no other. */
  default boolean leavesNoDoubt(String fix) {
    return true;
  }

  /** What weighs most in the verdict, for people. */
  default List<String> reasons(Usage usage) {
    return List.of();
  }

  /** The message for a typo. */
  default String describe(String word, String fix) {
    return "“" + word + "” is probably a typo for “" + fix + "”.";
  }
}

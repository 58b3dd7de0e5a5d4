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

  /**
   * How the whole document uses the word.
   *
   * @param occurrences how often it is in the prose, this time included
   * @param inCode whether it or its stem is in the document's code, paths or identifiers too
   * @param isIdentifier whether it is there just as it is written
   */
  record Usage(int occurrences, boolean inCode, boolean isIdentifier) {
    public static final Usage ONCE = new Usage(1, false, false);

    /** As {@code equals}, whose first call on any record costs 20 ms. */
    public boolean isSameAs(Usage other) {
      return occurrences == other.occurrences
          && inCode == other.inCode
          && isIdentifier == other.isIdentifier;
    }
  }

  Verdict verdict(Usage usage);

  /** What weighs most in the verdict, for people. */
  default List<String> reasons(Usage usage) {
    return List.of();
  }

  /** The message for a typo. */
  default String describe(String word, String fix) {
    return "“" + word + "” is probably a typo for “" + fix + "”.";
  }
}

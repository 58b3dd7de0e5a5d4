package dev.oiko.spelling;

import dev.oiko.text.Doubt;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
   * The word whose uses the verdict wants counted as the fix's; or nothing. It does not look at
   * those counts in the usage that it is given.
   */
  default String fixToCount(Usage usage) {
    return "";
  }

  /** A word of the document that is likelier than any that the speller suggests; or nothing. */
  default String ownFix(Usage usage) {
    return "";
  }

  /** What the speller has against giving a typo its first suggestion unseen; null if nothing. */
  default @Nullable Doubt doubt(Usage usage, Suggestion first) {
    if (verdict(usage) != Verdict.CERTAIN_TYPO) {
      return Doubt.MAY_BE_MEANT;
    }
    return first.clear() ? null : Doubt.OTHER_FIXES;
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

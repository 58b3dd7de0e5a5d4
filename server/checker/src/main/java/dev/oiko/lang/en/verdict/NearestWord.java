package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.spelling.Features;
import dev.oiko.text.Casing;
import org.jspecify.annotations.Nullable;

/**
 * What the search for near words found, wherever the word stands.
 *
 * @param best the likeliest fix out of context, if any word is near
 * @param coinedVerb whether the word may be a verb that the writer has made of another word
 */
public record NearestWord(
    Features<TypoFeature> features, @Nullable Candidate best, boolean coinedVerb) {
  private static final int CLASSIC_EDIT_COST = 480;
  private static final int COMMON_WORD_COST = 1200;
  private static final int MIN_CLASSIC_LENGTH = 7;

  /**
   * Whether the word is a misspelling of the classic kind, as {@code recieve} is: long, a very
   * common slip from a common word that sounds the same, and no word of programmers' code.
   *
   * @param own the features of the word itself
   */
  boolean isClassicSlip(Features<TypoFeature> own) {
    return best != null
        && best.editCost() <= CLASSIC_EDIT_COST
        && best.wordCost() <= COMMON_WORD_COST
        && best.text().length() >= MIN_CLASSIC_LENGTH
        && features.get(TypoFeature.SAME_SOUND) + features.get(TypoFeature.SAME_LETTERS) > 0
        && features.get(TypoFeature.CLIPPED) + features.get(TypoFeature.LETTER_BEHIND) == 0
        && isUsedByNobody(own);
  }

  /** The same, as far as it can be told without a search. */
  static boolean mayBeClassicSlip(String word, Features<TypoFeature> own) {
    return word.length() >= MIN_CLASSIC_LENGTH
        && Casing.of(word) == Casing.LOWER
        && own.get(TypoFeature.NEAR_A_COMMON_WORD)
            >= WordOrigins.NOT_NEAR - COMMON_WORD_COST / 100.0
        && isUsedByNobody(own);
  }

  private static boolean isUsedByNobody(Features<TypoFeature> own) {
    return own.get(TypoFeature.LISTED) + own.get(TypoFeature.COMMON_ABROAD) == 0
        && own.get(TypoFeature.PACKAGES_BY_HABIT)
            <= Math.max(0, own.get(TypoFeature.PACKAGES_IN_PROSE) - 1.5);
  }

  /** The fix in lower case; empty if there is none. */
  String fix() {
    return best == null ? "" : Casing.lower(best.text());
  }
}

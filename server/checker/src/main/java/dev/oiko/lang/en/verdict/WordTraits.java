package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.spelling.Features;
import org.jspecify.annotations.Nullable;

/**
 * What the letters of a word say, wherever it stands.
 *
 * @param best its likeliest fix out of context, if any word is near
 * @param cheapSlip whether it is so near a common word that no use of it can excuse it
 * @param listed whether it is in the dictionary
 * @param coinedVerb whether it may be a verb that the writer has made of another word
 */
public record WordTraits(
    Features<TypoFeature> features,
    @Nullable Candidate best,
    boolean cheapSlip,
    boolean listed,
    boolean coinedVerb) {
  /** Whether a word of the dictionary differs from it only by capitals or accents. */
  boolean lacksOnlyCaseOrAccents() {
    return !listed && best != null && best.editCost() == 0;
  }
}

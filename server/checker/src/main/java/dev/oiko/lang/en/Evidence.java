package dev.oiko.lang.en;

import dev.oiko.spelling.Features;
import dev.oiko.spelling.Position;
import dev.oiko.spelling.Suspicion;
import dev.oiko.text.Casing;

/**
 * All that bears on whether one occurrence of a word is a typo, weighed by a logistic model. Only
 * the document's use of the word is still open.
 */
public final class Evidence implements Suspicion {
  /** From these log odds up, a typo is certain enough to be fixed unseen. */
  public static final double CERTAIN_LOG_ODDS = 1;

  /**
   * What the letters of a word say, wherever it stands.
   *
   * @param cheapSlip whether it is so near a common word that no use of it can excuse it
   * @param listed whether it is in the dictionary
   */
  record OfWord(Features<TypoFeature> features, boolean cheapSlip, boolean listed) {}

  private final OfWord word;
  private final Casing casing;
  private final Position position;
  private final Features<TypoFeature> weights;

  Evidence(OfWord word, Casing casing, Position position, Features<TypoFeature> weights) {
    this.word = word;
    this.casing = casing;
    this.position = position;
    this.weights = weights;
  }

  public Features<TypoFeature> features(Usage usage) {
    Features<TypoFeature> features = word.features.copy();
    features.set(
        TypoFeature.CAPITAL_AT_START, casing == Casing.CAPITALIZED && position.startsSentence());
    features.set(
        TypoFeature.CAPITAL_INSIDE_SENTENCE,
        casing == Casing.CAPITALIZED && !position.startsSentence());
    features.set(TypoFeature.ALL_CAPITALS, casing == Casing.UPPER);
    features.set(TypoFeature.JOINED, position.joined());
    if (!word.cheapSlip || looksLikeName()) {
      features.set(TypoFeature.IN_CODE, usage.inCode());
      features.set(TypoFeature.REPEATED, usage.occurrences() > 1);
      features.set(TypoFeature.OCCURRENCES, Math.log(usage.occurrences()));
    }
    return features;
  }

  @Override
  public Verdict verdict(Usage usage) {
    double logOdds = weights.dot(features(usage));
    if (logOdds < 0 || (usage.isIdentifier() && !word.cheapSlip)) {
      return word.listed || casing == Casing.UPPER ? Verdict.FINE : Verdict.UNKNOWN;
    }
    // A word that the code has too may be the name of something, however it is spelled.
    boolean certain =
        logOdds >= CERTAIN_LOG_ODDS && !looksLikeName() && !usage.inCode() && !word.listed;
    return certain ? Verdict.CERTAIN_TYPO : Verdict.TYPO;
  }

  private boolean looksLikeName() {
    return casing == Casing.UPPER || (casing == Casing.CAPITALIZED && !position.startsSentence());
  }
}

package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.Position;
import dev.oiko.text.Casing;
import java.util.List;

/**
 * All that bears on whether one occurrence of a word is a typo, weighed by a logistic model. Only
 * the document's use of the word is still open.
 */
public final class TypoOdds implements PendingVerdict {
  /** From these log odds up, a typo is certain enough to be fixed unseen. */
  public static final double CERTAIN_LOG_ODDS = 1;

  /** Searches for the word's candidates, near or far. */
  public interface Search {
    WordTraits run(boolean deep);
  }

  /**
   * From these log odds down, its use says so much that only a near candidate could outweigh it.
   */
  private static final double TELLING_USE = -2.2;

  private final Search search;
  private final Casing casing;
  private final Position position;
  private final Features<TypoFeature> weights;

  public TypoOdds(Search search, Casing casing, Position position, Features<TypoFeature> weights) {
    this.search = search;
    this.casing = casing;
    this.position = position;
    this.weights = weights;
  }

  /** Whether the model has a say: a word that lacks only a capital or an accent is a hint. */
  public boolean isWeighed() {
    return !search.run(true).lacksOnlyCaseOrAccents();
  }

  public Features<TypoFeature> features(Usage usage) {
    WordTraits word = search.run(true);
    return withUse(word.features().copy(), word.cheapSlip(), usage);
  }

  private Features<TypoFeature> withUse(
      Features<TypoFeature> features, boolean cheapSlip, Usage usage) {
    features.set(
        TypoFeature.CAPITAL_AT_START, casing == Casing.CAPITALIZED && position.startsSentence());
    features.set(
        TypoFeature.CAPITAL_INSIDE_SENTENCE,
        casing == Casing.CAPITALIZED && !position.startsSentence());
    features.set(TypoFeature.ALL_CAPITALS, casing == Casing.UPPER);
    features.set(TypoFeature.JOINED, position.joined());
    if (!cheapSlip || looksLikeName()) {
      features.set(TypoFeature.IN_CODE, usage.inCode());
      features.set(TypoFeature.REPEATED, usage.occurrences() > 1);
      features.set(TypoFeature.OCCURRENCES, Math.log(usage.occurrences()));
    }
    return features;
  }

  @Override
  public Verdict verdict(Usage usage) {
    boolean deep =
        weights.dot(withUse(new Features<>(TypoFeature.class), false, usage)) > TELLING_USE
            && casing != Casing.UPPER;
    WordTraits word = search.run(deep);
    if (word.lacksOnlyCaseOrAccents()) {
      return Verdict.UNKNOWN;
    }
    double logOdds = weights.dot(withUse(word.features().copy(), word.cheapSlip(), usage));
    if (logOdds < 0
        || (!deep && word.best() == null)
        || (usage.isIdentifier() && !word.cheapSlip())) {
      return word.listed() || casing == Casing.UPPER ? Verdict.FINE : Verdict.UNKNOWN;
    }
    // A word that the code has too may be the name of something, however it is spelled.
    boolean certain =
        logOdds >= CERTAIN_LOG_ODDS
            && !looksLikeName()
            && !usage.inCode()
            && !word.listed()
            && !word.coinedVerb();
    return certain ? Verdict.CERTAIN_TYPO : Verdict.TYPO;
  }

  @Override
  public List<String> reasons(Usage usage) {
    Candidate best = search.run(true).best();
    return List.of(best == null ? "no word is near" : "the nearest word is “" + best.text() + "”");
  }

  private boolean looksLikeName() {
    return casing == Casing.UPPER || (casing == Casing.CAPITALIZED && !position.startsSentence());
  }
}

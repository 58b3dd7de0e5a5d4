package dev.oiko.lang.en.verdict;

import dev.oiko.spelling.Features;
import dev.oiko.spelling.Neighbours;
import java.util.List;

/**
 * What is kept of the text around a word.
 *
 * @param explainsCapital whether a capital at its start may be the sentence's
 * @param linked the words that it is set against, as in {@code occured -> occurred}; in lower case
 */
record Surroundings(
    Features<TypoFeature> features,
    Neighbours neighbours,
    boolean explainsCapital,
    List<String> linked) {
  /** For a word without a text around it. */
  static final Surroundings NONE = new Surroundings(unknown(), Neighbours.NONE, true, List.of());

  private static Features<TypoFeature> unknown() {
    Features<TypoFeature> features = new Features<>(TypoFeature.class);
    for (TypoFeature feature : TypoFeature.values()) {
      features.set(feature, feature.needsText() ? Double.NaN : 0);
    }
    return features;
  }
}

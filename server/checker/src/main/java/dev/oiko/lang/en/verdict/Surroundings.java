package dev.oiko.lang.en.verdict;

import dev.oiko.spelling.Features;
import dev.oiko.spelling.Neighbours;
import java.util.List;

/**
 * What is kept of the text around a word.
 *
 * @param explainsCapital whether a capital at its start may be the sentence's
 * @param linked the words that it is set against, as in {@code occured -> occurred}; in lower case
 * @param mentioned whether the text itself calls it a misspelling
 * @param besideForeignWord whether one of the nearest few words is of another language
 * @param beforeEllipsis whether an ellipsis is joined to its end
 */
public record Surroundings(
    Features<TypoFeature> features,
    Neighbours neighbours,
    boolean explainsCapital,
    List<String> linked,
    boolean mentioned,
    boolean besidePersonsName,
    boolean besideForeignWord,
    boolean beforeEllipsis,
    boolean inLastBrackets) {
  /** For a word without a text around it. */
  public static final Surroundings NONE =
      new Surroundings(
          unknown(), Neighbours.NONE, true, List.of(), false, false, false, false, false);

  /**
   * Whether the text may be in another language. A typo looks a little foreign too, by odds of 1 at
   * most, so other typos alone do not make it so.
   */
  boolean mayBeForeign() {
    return features.get(TypoFeature.FOREIGN_NEARBY) >= (besideForeignWord ? 0.3 : 1);
  }

  private static Features<TypoFeature> unknown() {
    Features<TypoFeature> features = new Features<>(TypoFeature.class);
    for (TypoFeature feature : TypoFeature.values()) {
      features.set(feature, feature.needsText() ? Double.NaN : 0);
    }
    return features;
  }
}

package dev.oiko.lang.en.verdict;

/** The three networks. Each is asked only if the one before gives at least its bar, in log odds. */
public enum Stage {
  /** Whether a typo is possible, by all that is known without a search. */
  SCREEN("screen-weights.tsv", -3.5),
  /** Whether it is a typo, by the nearest word too. */
  TYPO("verdict-weights.tsv", 0.5),
  /** Whether it is a typo whose first suggestion is right. From this bar up, the fix is sure. */
  FIX("fix-weights.tsv", 2.9);

  public final String file;
  public final double bar;

  Stage(String file, double bar) {
    this.file = file;
    this.bar = bar;
  }

  public boolean weighs(TypoFeature feature) {
    return this != SCREEN || !feature.needsSearch();
  }
}

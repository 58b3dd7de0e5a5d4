package dev.oiko.lang.en.context;

/** Which models read a sentence. The judge has weights and a bar, in log odds, for each case. */
public enum Depth {
  BUILT_IN("judge-weights.tsv", "edit-counts.tsv", 0.15),
  DEEP("deep-judge-weights.tsv", "deep-edit-counts.tsv", -0.5);

  public final String weightsFile;
  public final String countsFile;
  final double bar;

  Depth(String weightsFile, String countsFile, double bar) {
    this.weightsFile = weightsFile;
    this.countsFile = countsFile;
    this.bar = bar;
  }

  public boolean weighs(EditFeature feature) {
    return this == DEEP || feature.compareTo(EditFeature.DEEP_ODDS) < 0;
  }
}

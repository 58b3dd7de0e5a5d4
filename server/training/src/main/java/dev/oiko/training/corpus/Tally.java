package dev.oiko.training.corpus;

/** How often something occurs in the corpus, and how widely. Packages must be counted in turn. */
final class Tally {
  /** The package that uses something most counts for at most this many times all the others. */
  private static final int MAX_DOMINANCE = 1;

  private int total;
  private int packages;
  private int most;
  private int lastPackage = -1;
  private int inLastPackage;

  void add(int packageNumber) {
    if (packageNumber != lastPackage) {
      lastPackage = packageNumber;
      inLastPackage = 0;
      packages++;
    }
    total++;
    most = Math.max(most, ++inLastPackage);
  }

  int packages() {
    return packages;
  }

  /** The count, less the excess of one package. It is 0 for what only one package has. */
  int count() {
    return Math.min(total, (1 + MAX_DOMINANCE) * (total - most));
  }
}

package dev.oiko.lang.en.sentence;

/** Reads the costs in the maps of words and n-grams, which are -10 ln p in one byte. */
public final class Probabilities {
  /** The cost of what is not in a map. */
  public static final long ABSENT = 255;

  private static final double[] BY_COST = new double[256];

  static {
    for (int cost = 0; cost < ABSENT; cost++) {
      BY_COST[cost] = Math.exp(-cost / 10.0);
    }
  }

  private Probabilities() {}

  public static double of(long cost) {
    return BY_COST[(int) Math.min(cost, ABSENT)];
  }
}

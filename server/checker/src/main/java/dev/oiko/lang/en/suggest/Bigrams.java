package dev.oiko.lang.en.suggest;

import dev.oiko.fst.map.FstMap;

/** How well two words go together. */
public final class Bigrams {
  /** The map's costs are in tenths of a natural logarithm. */
  private static final double UNITS_PER_NAT = 10;

  /** Pairs of about this probability and less are not in the map. */
  private static final double FLOOR = 4e-8;

  private static final int ABSENT = -1;

  private final FstMap costs;

  public Bigrams(FstMap costs) {
    this.costs = costs;
  }

  /**
   * The logarithm of how much likelier two lower-case tokens are together than by chance. It is
   * near 0 for rare words, of whose company nothing is known.
   */
  public double affinity(String first, String second) {
    double chance = probability(first) * probability(second);
    return chance == 0
        ? 0
        : Math.log((probability(first + " " + second) + FLOOR) / (chance + FLOOR));
  }

  private double probability(String key) {
    long cost = costs.getOrDefault(key, ABSENT);
    return cost == ABSENT ? 0 : Math.exp(-cost / UNITS_PER_NAT);
  }
}

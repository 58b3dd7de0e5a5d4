package dev.oiko.fst.internal.search;

import java.util.Arrays;

/** The bounds on cost of one search, which tighten as it goes. */
public final class CostLimits {
  /** Stands for no limit, and leaves room to add costs to it. */
  private static final int NONE = 1 << 29;

  private final boolean holdOnTheWay;
  private int cost;
  private int editCost;
  private int beam;

  /** For each position in the input, the highest cost of a path that has read up to it. */
  private int[] byPosition = new int[0];

  /** With negative weights a dear path may still end cheaply, so only results are limited. */
  public CostLimits(boolean negativeWeights) {
    this.holdOnTheWay = !negativeWeights;
  }

  public void reset(int maxCost, int maxEditCost, int maxBeam, int inputLength) {
    cost = Math.min(maxCost, NONE);
    editCost = Math.min(maxEditCost, NONE);
    beam = Math.min(maxBeam, NONE);
    if (byPosition.length <= inputLength) {
      byPosition = new int[inputLength + 1];
    }
    Arrays.fill(byPosition, cost);
  }

  boolean holdOnTheWay() {
    return holdOnTheWay;
  }

  int cost() {
    return cost;
  }

  int editCost() {
    return editCost;
  }

  int costAt(int position) {
    return byPosition[position];
  }

  public void lowerCost(int most) {
    cost = Math.min(cost, most);
    for (int position = 0; position < byPosition.length; position++) {
      byPosition[position] = Math.min(byPosition[position], most);
    }
  }

  /** Narrows the beam to a path that has read up to the position. */
  public void reached(int position, int pathCost) {
    byPosition[position] = Math.min(byPosition[position], pathCost + beam);
  }

  public boolean allowResult(int pathCost, int pathEditCost) {
    return pathCost <= cost && pathEditCost <= editCost;
  }

  public boolean allowPath(int pathCost, int pathEditCost) {
    return (pathCost <= cost && pathEditCost <= editCost) || !holdOnTheWay;
  }

  public boolean isInBeam(int position, int pathCost) {
    return pathCost <= byPosition[position] || !holdOnTheWay;
  }
}

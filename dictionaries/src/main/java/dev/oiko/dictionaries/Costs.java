package dev.oiko.dictionaries;

/** Every cost in the dictionary is -100 ln p, for some probability p. */
public final class Costs {
  private Costs() {}

  public static int of(double probability) {
    return (int) Math.round(-100 * Math.log(probability));
  }

  /** Rounded to a multiple of {@code step}, which lets an automaton share more of its states. */
  public static int of(double probability, int step) {
    return step * (int) Math.round(-100 * Math.log(probability) / step);
  }
}

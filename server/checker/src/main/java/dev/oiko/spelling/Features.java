package dev.oiko.spelling;

import java.nio.ByteBuffer;

/** A value for each constant of an enum: what a model is told, or what it has learned. */
public final class Features<F extends Enum<F>> {
  private final double[] values;

  /** All zeros. */
  public Features(Class<F> kind) {
    this(new double[kind.getEnumConstants().length]);
  }

  private Features(double[] values) {
    this.values = values;
  }

  public Features<F> copy() {
    return new Features<>(values.clone());
  }

  /** Reads a {@link WeightTable} with one number for each feature. */
  public static <F extends Enum<F>> Features<F> parse(Class<F> kind, ByteBuffer text, String file) {
    Features<F> weights = new Features<>(kind);
    WeightTable table = new WeightTable(text, file);
    for (F feature : kind.getEnumConstants()) {
      weights.set(feature, Double.parseDouble(table.take(feature.name())));
    }
    table.requireAllTaken();
    return weights;
  }

  @SuppressWarnings("EnumOrdinal") // The ordinals never leave this process.
  public void set(F feature, double value) {
    values[feature.ordinal()] = value;
  }

  public void set(F feature, boolean value) {
    set(feature, value ? 1 : 0);
  }

  /** Sets the value, unless the feature has a higher one. */
  public void raise(F feature, double value) {
    set(feature, Math.max(value, get(feature)));
  }

  public void raise(F feature, boolean value) {
    raise(feature, value ? 1 : 0);
  }

  @SuppressWarnings("EnumOrdinal")
  public double get(F feature) {
    return values[feature.ordinal()];
  }

  /** The sums of these values and the others. */
  public Features<F> plus(Features<F> other) {
    double[] sums = values.clone();
    for (int index = 0; index < sums.length; index++) {
      sums[index] += other.values[index];
    }
    return new Features<>(sums);
  }

  public double dot(Features<F> other) {
    double sum = 0;
    for (int index = 0; index < values.length; index++) {
      sum += values[index] * other.values[index];
    }
    return sum;
  }

  /** The values, in the order of the constants. */
  public double[] toArray() {
    return values.clone();
  }
}

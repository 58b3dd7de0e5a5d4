package dev.oiko.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Locale;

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

  /** Reads weights: lines of a name in lower case, a tab and a number, with {@code #} comments. */
  public static <F extends Enum<F>> Features<F> parse(Class<F> kind, ByteBuffer text) {
    Features<F> weights = new Features<>(kind);
    for (String line : UTF_8.decode(text).toString().split("\n", -1)) {
      int tab = line.indexOf('\t');
      if (tab > 0 && !line.startsWith("#")) {
        F feature = Enum.valueOf(kind, line.substring(0, tab).toUpperCase(Locale.ROOT));
        weights.set(feature, Double.parseDouble(line.substring(tab + 1)));
      }
    }
    return weights;
  }

  @SuppressWarnings("EnumOrdinal") // The ordinals never leave this process.
  public void set(F feature, double value) {
    values[feature.ordinal()] = value;
  }

  public void set(F feature, boolean value) {
    set(feature, value ? 1 : 0);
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

package dev.oiko.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oiko.text.Casing;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A network with one hidden layer, which weighs named features and gives log odds. It is immutable.
 * A feature that is not a number is unknown, and counts as its mean.
 */
public final class SmallNetwork<F extends Enum<F>> {
  /** The text holds whole numbers, which are read faster. */
  public static final double UNITS = 1000;

  private final F[] features;
  private final double[] means;

  /** For each feature, its weight in each hidden unit. */
  private final double[][] weights;

  private final double[] biases;

  /** The weight of each hidden unit, and last the bias of the result. */
  private final double[] output;

  /**
   * Reads lines of a name, a tab and numbers. A feature has its mean and then its weights, or no
   * line if it is not used; {@code (bias)} and {@code (output)} have the rest.
   */
  public SmallNetwork(Class<F> kind, ByteBuffer text) {
    Map<String, double[]> rows = new HashMap<>();
    for (String line : UTF_8.decode(text).toString().split("\n", 0)) {
      int tab = line.indexOf('\t');
      if (tab > 0 && !line.startsWith("#")) {
        String[] fields = line.substring(tab + 1).split(" ", 0);
        double[] row = new double[fields.length];
        for (int index = 0; index < row.length; index++) {
          row[index] = Integer.parseInt(fields[index]) / UNITS;
        }
        rows.put(line.substring(0, tab), row);
      }
    }
    features = kind.getEnumConstants();
    biases = requireNonNull(rows.get("(bias)"));
    output = requireNonNull(rows.get("(output)"));
    means = new double[features.length];
    weights = new double[features.length][];
    for (int index = 0; index < features.length; index++) {
      double[] row = rows.getOrDefault(Casing.lower(features[index].name()), new double[1]);
      means[index] = row[0];
      weights[index] = Arrays.copyOfRange(row, 1, row.length);
    }
  }

  /** What a hidden unit makes of its sum: a curve like tanh, but cheaper. */
  public static double squash(double sum) {
    return sum / (1 + Math.abs(sum));
  }

  public double logOdds(Features<F> evidence) {
    return logOdds(evidence.toArray());
  }

  /** Takes the features' values in the order of their constants. */
  public double logOdds(double[] values) {
    double[] sums = biases.clone();
    for (int index = 0; index < values.length; index++) {
      double value = Double.isNaN(values[index]) ? means[index] : values[index];
      double[] row = weights[index];
      for (int unit = 0; value != 0 && unit < row.length; unit++) {
        sums[unit] += value * row[unit];
      }
    }
    double result = output[sums.length];
    for (int unit = 0; unit < sums.length; unit++) {
      result += output[unit] * squash(sums[unit]);
    }
    return result;
  }

  /** For each feature that is above its mean, what that adds to the log odds. */
  public Map<F, Double> contributions(Features<F> evidence) {
    Map<F, Double> contributions = new LinkedHashMap<>();
    double whole = logOdds(evidence);
    for (int index = 0; index < features.length; index++) {
      double[] values = evidence.toArray();
      if (values[index] > means[index]) {
        values[index] = Double.NaN;
        contributions.put(features[index], whole - logOdds(values));
      }
    }
    return contributions;
  }
}

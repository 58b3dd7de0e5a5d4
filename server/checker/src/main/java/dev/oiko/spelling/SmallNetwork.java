package dev.oiko.spelling;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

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
   * Reads a {@link WeightTable}. Each feature that is used has its mean and then its weights;
   * {@code (bias)} and {@code (output)} have the rest.
   */
  public SmallNetwork(Class<F> kind, Predicate<F> used, ByteBuffer text, String file) {
    WeightTable table = new WeightTable(text, file);
    features = kind.getEnumConstants();
    biases = numbers(table.take("(bias)"));
    output = numbers(table.take("(output)"));
    means = new double[features.length];
    weights = new double[features.length][];
    for (int index = 0; index < features.length; index++) {
      double[] row =
          used.test(features[index]) ? numbers(table.take(features[index].name())) : new double[1];
      means[index] = row[0];
      weights[index] = Arrays.copyOfRange(row, 1, row.length);
    }
    table.requireAllTaken();
  }

  private static double[] numbers(String row) {
    String[] fields = row.split(" ", 0);
    double[] numbers = new double[fields.length];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = Integer.parseInt(fields[index]) / UNITS;
    }
    return numbers;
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

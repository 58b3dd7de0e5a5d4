package dev.oiko.training.fit;

import java.util.Arrays;
import java.util.List;

/**
 * One example for a log-linear model. A yes-or-no question has two options, of which "no" is zeros.
 *
 * @param options the features of each option
 * @param chosen the index of the right one
 * @param fold the part of the data that it belongs to in cross-validation
 */
public record Example(List<double[]> options, int chosen, double weight, int fold) {
  public static Example yesOrNo(double[] features, boolean yes, double weight, int fold) {
    return new Example(List.of(new double[features.length], features), yes ? 1 : 0, weight, fold);
  }

  /** The probability of each option. */
  public double[] shares(double[] weights) {
    double[] scores =
        options.stream().mapToDouble(option -> LogLinear.dot(option, weights)).toArray();
    double top = Arrays.stream(scores).max().orElse(0);
    double total = Arrays.stream(scores).map(score -> Math.exp(score - top)).sum();
    return Arrays.stream(scores).map(score -> Math.exp(score - top) / total).toArray();
  }
}

package dev.oiko.training.fit;

import dev.oiko.spelling.SmallNetwork;
import dev.oiko.text.Casing;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fits a {@link SmallNetwork} to yes-or-no examples, by Adam with weight decay. */
public final class NetworkTrainer {
  /** The features' values in the order of their constants, the answer, and how much it counts. */
  @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
  public record Case(double[] values, boolean yes, double weight) {}

  /** How large a network is, and how long and how freely it learns. */
  public record Plan(int units, int steps, double decay) {}

  private static final int BATCH = 128;
  private static final double RATE = 0.004;

  /** Each input is replaced by its mean this often, so that no single one is relied on. */
  private static final double DROPOUT = 0.08;

  private final Plan plan;
  private final int[] inputs;
  private final double[] means;
  private final double[] scales;
  private final Random random = new Random(1);

  /** A row for each input, then the biases, and last the output's weights with its bias. */
  private final double[][] weights;

  private NetworkTrainer(Plan plan, int[] inputs, List<Case> cases) {
    this.plan = plan;
    this.inputs = inputs;
    means = new double[inputs.length];
    scales = new double[inputs.length];
    double total = cases.stream().mapToDouble(Case::weight).sum();
    for (int input = 0; input < inputs.length; input++) {
      double squares = 0;
      for (Case one : cases) {
        double value = one.values[inputs[input]];
        means[input] += one.weight * value / total;
        squares += one.weight * value * value / total;
      }
      // A feature that is seldom on must not be blown up.
      scales[input] =
          1 / Math.max(0.25, Math.sqrt(Math.max(0, squares - means[input] * means[input])));
    }
    weights = newTable();
    for (double[] row : weights) {
      Arrays.setAll(row, unused -> random.nextGaussian() * 0.08);
    }
  }

  /**
   * The text that {@link SmallNetwork} reads, of a network that sees the features that are used.
   */
  public static <F extends Enum<F>> String fit(
      Class<F> kind, Predicate<F> used, Plan plan, List<Case> cases) {
    F[] features = kind.getEnumConstants();
    int[] inputs =
        IntStream.range(0, features.length).filter(index -> used.test(features[index])).toArray();
    NetworkTrainer trainer = new NetworkTrainer(plan, inputs, cases);
    trainer.train(cases);
    return trainer.format(features);
  }

  private double[][] newTable() {
    double[][] table = new double[inputs.length + 2][plan.units];
    table[inputs.length + 1] = new double[plan.units + 1];
    return table;
  }

  /** Cases are drawn in proportion to their weights. */
  private void train(List<Case> cases) {
    double[] cumulative = cases.stream().mapToDouble(Case::weight).toArray();
    Arrays.parallelPrefix(cumulative, Double::sum);
    double[][] gradients = newTable();
    double[][] momenta = newTable();
    double[][] squares = newTable();
    for (int step = 1; step <= plan.steps; step++) {
      for (int draw = 0; draw < BATCH; draw++) {
        int found =
            Arrays.binarySearch(
                cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        addGradient(cases.get(found < 0 ? -found - 1 : found), gradients);
      }
      double rate = RATE * Math.min(step / 200.0, 1 - (double) step / plan.steps);
      for (int row = 0; row < weights.length; row++) {
        for (int unit = 0; unit < weights[row].length; unit++) {
          double gradient = gradients[row][unit] / BATCH;
          gradients[row][unit] = 0;
          momenta[row][unit] += 0.1 * (gradient - momenta[row][unit]);
          squares[row][unit] += 0.01 * (gradient * gradient - squares[row][unit]);
          double decay = row < inputs.length ? plan.decay * weights[row][unit] : 0;
          weights[row][unit] -=
              rate * (momenta[row][unit] / (Math.sqrt(squares[row][unit]) + 1e-6) + decay);
        }
      }
    }
  }

  private void addGradient(Case one, double[][] gradients) {
    double[] values = new double[inputs.length];
    double[] sums = weights[inputs.length].clone();
    for (int input = 0; input < inputs.length; input++) {
      double value =
          random.nextFloat() < DROPOUT
              ? 0
              : (one.values[inputs[input]] - means[input]) * scales[input];
      values[input] = value;
      addTimes(value, weights[input], sums);
    }
    double[] output = weights[inputs.length + 1];
    double logOdds = output[plan.units];
    for (int unit = 0; unit < plan.units; unit++) {
      logOdds += output[unit] * SmallNetwork.squash(sums[unit]);
    }
    double error = 1 / (1 + Math.exp(-logOdds)) - (one.yes ? 1 : 0);
    gradients[inputs.length + 1][plan.units] += error;
    for (int unit = 0; unit < plan.units; unit++) {
      gradients[inputs.length + 1][unit] += error * SmallNetwork.squash(sums[unit]);
      double flatness = 1 + Math.abs(sums[unit]);
      sums[unit] = error * output[unit] / (flatness * flatness);
    }
    addTimes(1, sums, gradients[inputs.length]);
    for (int input = 0; input < inputs.length; input++) {
      addTimes(values[input], sums, gradients[input]);
    }
  }

  private static void addTimes(double factor, double[] terms, double[] sums) {
    for (int index = 0; index < sums.length; index++) {
      sums[index] += factor * terms[index];
    }
  }

  /** The scaling of the inputs goes into the weights and the biases. */
  private String format(Enum<?>[] features) {
    StringBuilder text = new StringBuilder("# The weights of a SmallNetwork, in thousandths. ");
    text.append(features[0].getDeclaringClass().getSimpleName())
        .append(".java explains the features.\n");
    double[] biases = weights[inputs.length].clone();
    for (int input = 0; input < inputs.length; input++) {
      double scale = scales[input];
      double[] row =
          Arrays.stream(weights[input])
              .map(weight -> Math.round(weight * scale * SmallNetwork.UNITS) / SmallNetwork.UNITS)
              .toArray();
      addTimes(-means[input], row, biases);
      text.append(Casing.lower(features[inputs[input]].name())).append('\t');
      text.append(numbers(means[input])).append(' ').append(numbers(row)).append('\n');
    }
    return text
        + "(bias)\t"
        + numbers(biases)
        + "\n(output)\t"
        + numbers(weights[inputs.length + 1])
        + "\n";
  }

  private static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> String.valueOf(Math.round(value * SmallNetwork.UNITS)))
        .collect(Collectors.joining(" "));
  }
}

package dev.oiko.training.fit;

import dev.oiko.text.Casing;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** Fits a log-linear model by Newton's method, and writes its weights. */
public final class LogLinear {
  private static final int MAX_ROUNDS = 40;
  private static final double MAX_STEP = 1.5;
  private static final double CONVERGED_STEP = 1e-3;

  /** How strongly the weights are drawn towards 0. */
  private static final double PENALTY = 1;

  private LogLinear() {}

  public static double[] fit(List<Example> examples) {
    int size = examples.get(0).options().get(0).length;
    double[] weights = new double[size];
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double[] gradient = new double[size];
      double[][] curvature = new double[size][size];
      for (int feature = 0; feature < size; feature++) {
        gradient[feature] = -PENALTY * weights[feature];
        curvature[feature][feature] = PENALTY;
      }
      examples.forEach(example -> add(example, weights, gradient, curvature));
      var step =
          new LUDecomposition(new Array2DRowRealMatrix(curvature))
              .getSolver()
              .solve(new ArrayRealVector(gradient));
      double scale = Math.min(1, MAX_STEP / step.getLInfNorm());
      Arrays.setAll(weights, feature -> weights[feature] + scale * step.getEntry(feature));
      if (step.getLInfNorm() < CONVERGED_STEP) {
        break;
      }
    }
    return weights;
  }

  private static void add(
      Example example, double[] weights, double[] gradient, double[][] curvature) {
    double[] shares = example.shares(weights);
    double[] mean = new double[weights.length];
    for (int option = 0; option < shares.length; option++) {
      for (int feature = 0; feature < mean.length; feature++) {
        mean[feature] += shares[option] * example.options().get(option)[feature];
      }
    }
    for (int row = 0; row < mean.length; row++) {
      gradient[row] +=
          example.weight() * (example.options().get(example.chosen())[row] - mean[row]);
      for (int option = 0; option < shares.length; option++) {
        double[] features = example.options().get(option);
        double factor = example.weight() * shares[option] * (features[row] - mean[row]);
        for (int column = 0; column < mean.length; column++) {
          curvature[row][column] += factor * (features[column] - mean[column]);
        }
      }
    }
  }

  /** For each fold, the weights that are fitted without it. */
  public static List<double[]> fitWithoutEach(int folds, List<Example> examples) {
    return IntStream.range(0, folds)
        .parallel()
        .mapToObj(fold -> fit(examples.stream().filter(example -> example.fold() != fold).toList()))
        .toList();
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int index = 0; index < a.length; index++) {
      sum += a[index] * b[index];
    }
    return sum;
  }

  /** The text that {@link Features#parse} reads. */
  public static String format(Class<? extends Enum<?>> kind, double[] weights, String meaning) {
    StringBuilder text = new StringBuilder("# Written by TrainEnglish. " + meaning + "\n");
    text.append("# ").append(kind.getSimpleName()).append(".java explains the features.\n");
    Enum<?>[] features = kind.getEnumConstants();
    for (int index = 0; index < weights.length; index++) {
      text.append(
          String.format(
              Locale.ROOT, "%s\t%.3f\n", Casing.lower(features[index].name()), weights[index]));
    }
    return text.toString();
  }
}

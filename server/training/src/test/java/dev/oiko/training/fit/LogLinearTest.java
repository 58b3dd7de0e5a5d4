package dev.oiko.training.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LogLinearTest {
  @Test
  void recoversTheWeightsThatMadeTheExamples() {
    double[] truth = {-1, 2};
    Random random = new Random(1);
    List<Example> examples = new ArrayList<>();
    for (int count = 0; count < 20_000; count++) {
      double[] features = {1, random.nextGaussian()};
      boolean yes = random.nextDouble() < 1 / (1 + Math.exp(-LogLinear.dot(features, truth)));
      examples.add(Example.yesOrNo(features, yes, 1, 0));
    }
    assertArrayEquals(truth, LogLinear.fit(examples), 0.1);
  }
}

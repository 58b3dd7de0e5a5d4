package dev.oiko.lang.en.context.network;

import java.nio.ByteBuffer;

/**
 * A layer's weights. Its loops are plain, so that the optimising compiler makes vector code of
 * them.
 */
final class Matrix {
  /** A row for each input. */
  private final float[][] rows;

  /** Reads a scale for each row, and then the rows, a byte for each weight. */
  Matrix(ByteBuffer content, int inputs, int outputs) {
    float[] scales = readVector(content, inputs);
    rows = new float[inputs][outputs];
    byte[] bytes = new byte[outputs];
    for (int input = 0; input < inputs; input++) {
      content.get(bytes);
      for (int output = 0; output < outputs; output++) {
        rows[input][output] = scales[input] * bytes[output];
      }
    }
  }

  static float[] readVector(ByteBuffer content, int length) {
    float[] vector = new float[length];
    content.asFloatBuffer().get(vector);
    content.position(content.position() + Float.BYTES * length);
    return vector;
  }

  /** The start plus the product of the vector, whose length is a multiple of four, and this. */
  float[] times(float[] vector, float[] start) {
    float[] sums = start.clone();
    for (int row = 0; row < vector.length; row += 4) {
      addFour(
          vector[row],
          rows[row],
          vector[row + 1],
          rows[row + 1],
          vector[row + 2],
          rows[row + 2],
          vector[row + 3],
          rows[row + 3],
          sums);
    }
    return sums;
  }

  private static void addFour(
      float a,
      float[] as,
      float b,
      float[] bs,
      float c,
      float[] cs,
      float d,
      float[] ds,
      float[] sums) {
    for (int index = 0; index < sums.length; index++) {
      sums[index] += (a * as[index] + b * bs[index]) + (c * cs[index] + d * ds[index]);
    }
  }
}

package dev.oiko.lang.en.context.deep;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.List;

/**
 * Merges the adapter into RoBERTa and quantises the result, by the rows of {@code recipe.tsv}. It
 * holds one matrix at a time, at a byte a number. Its output is the same on every machine.
 */
final class WeightsWriter {
  private static final int TABLE_LIMIT = Byte.MAX_VALUE;

  /** AVX2 adds pairs of products in 16 bits, which weights of eight bits could overflow. */
  private static final int LINEAR_LIMIT = 63;

  private final Tensors roberta;
  private final Tensors adapter;
  private final FileChannel out;

  WeightsWriter(Tensors roberta, Tensors adapter, FileChannel out) {
    this.roberta = roberta;
    this.adapter = adapter;
    this.out = out;
  }

  void follow(String recipeRow) throws IOException {
    List<String> cells = List.of(recipeRow.split("\t", -1));
    out.position(Long.parseLong(cells.get(0)));
    switch (cells.get(1)) {
      case "floats" -> {
        for (String name : cells.subList(2, cells.size())) {
          write((adapter.has(name) ? adapter : roberta).all(name));
        }
      }
      case "table" -> writeTable(cells.get(2));
      case "linear" -> writeLinear(cells.get(2), cells.subList(3, cells.size()));
      default -> throw new IOException("the recipe has an unknown step: " + cells.get(1));
    }
  }

  private void writeTable(String name) throws IOException {
    float[] scales = new float[roberta.rowCount(name)];
    byte[] row = new byte[roberta.rowLength(name)];
    for (int index = 0; index < scales.length; index++) {
      scales[index] = quantise(roberta.rows(name, index, 1), TABLE_LIMIT, row, 0, 1);
      write(ByteBuffer.wrap(row));
    }
    write(scales);
  }

  /** RoBERTa has a row for each output, and the graph wants a column. */
  private void writeLinear(String part, List<String> matrices) throws IOException {
    float[] down = adapter.all(part + ".down");
    float[] up = adapter.all(part + ".up");
    float[] damping = adapter.all(part + ".damping");
    int rank = adapter.rowCount(part + ".up");
    int outputs = adapter.rowLength(part + ".up");
    int outputsOfEach = outputs / matrices.size();
    byte[] quantised = new byte[damping.length * outputs];
    float[] scales = new float[outputs];
    float[] shares = new float[rank];
    for (int output = 0; output < outputs; output++) {
      for (int step = 0; step < rank; step++) {
        shares[step] = up[step * outputs + output];
      }
      float[] weights =
          roberta.rows(matrices.get(output / outputsOfEach), output % outputsOfEach, 1);
      for (int input = 0; input < weights.length; input++) {
        weights[input] = (weights[input] + product(shares, down, input * rank)) / damping[input];
      }
      scales[output] = quantise(weights, LINEAR_LIMIT, quantised, output, outputs);
    }
    write(ByteBuffer.wrap(quantised));
    write(scales);
  }

  private static float product(float[] vector, float[] matrix, int rowStart) {
    float sum = 0;
    for (int at = 0; at < vector.length; at++) {
      sum += vector[at] * matrix[rowStart + at];
    }
    return sum;
  }

  /**
   * Rounds the numbers to multiples of the scale that it returns, of which the limit is the most.
   */
  private static float quantise(float[] numbers, int limit, byte[] into, int start, int stride) {
    float peak = Float.MIN_NORMAL * limit;
    for (float number : numbers) {
      peak = Math.max(peak, Math.abs(number));
    }
    float scale = peak / limit;
    for (int at = 0; at < numbers.length; at++) {
      into[start + at * stride] = (byte) Math.round(numbers[at] / scale);
    }
    return scale;
  }

  private void write(float[] numbers) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(numbers.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(numbers);
    write(bytes);
  }

  private void write(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      out.write(bytes);
    }
  }
}

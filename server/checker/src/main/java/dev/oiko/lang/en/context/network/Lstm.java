package dev.oiko.lang.en.context.network;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** Reads tokens in one direction, and sums up what it has read. It is thread-safe. */
final class Lstm {
  /** What has been read so far. {@code summary} is its share of the joint layer. */
  static final class State {
    private final float[] hidden;
    private final float[] cell;
    final float[] summary;

    private State(float[] hidden, float[] cell, float[] summary) {
      this.hidden = hidden;
      this.cell = cell;
      this.summary = summary;
    }
  }

  /** The commonest tokens, which make up most of any text, keep their share of the gates. */
  private static final int REMEMBERED_TOKENS = 600;

  private final int size;
  private final IntFunction<float[]> vectors;
  private final Matrix fromInput;
  private final Matrix fromHidden;
  private final float[] gateBiases;
  private final Matrix toSummary;
  private final float[] summaryBiases;
  private final AtomicReferenceArray<float[]> inputShares =
      new AtomicReferenceArray<>(REMEMBERED_TOKENS);

  /** The state after the edge of a sentence. */
  final State start;

  Lstm(ByteBuffer content, ContextNetwork.Sizes sizes, IntFunction<float[]> vectors, int edge) {
    this.size = sizes.hidden();
    this.vectors = vectors;
    fromInput = new Matrix(content, sizes.embedding(), 4 * size);
    fromHidden = new Matrix(content, size, 4 * size);
    gateBiases = Matrix.readVector(content, 4 * size);
    toSummary = new Matrix(content, size, sizes.joint());
    summaryBiases = Matrix.readVector(content, sizes.joint());
    start = read(new State(new float[size], new float[size], summaryBiases), edge);
  }

  State read(State before, int token) {
    // The gates are input, forget, candidate and output. The file holds half of what a logistic
    // function would take, so that tanh serves for all: it is then twice the gate, less one.
    float[] gates = fromHidden.times(before.hidden, inputShare(token));
    tanh(gates);
    float[] cell = new float[size];
    for (int unit = 0; unit < size; unit++) {
      cell[unit] =
          0.5f
              * ((gates[size + unit] + 1) * before.cell[unit]
                  + (gates[unit] + 1) * gates[2 * size + unit]);
    }
    float[] hidden = cell.clone();
    tanh(hidden);
    for (int unit = 0; unit < size; unit++) {
      hidden[unit] *= 0.5f * (gates[3 * size + unit] + 1);
    }
    return new State(hidden, cell, toSummary.times(hidden, summaryBiases));
  }

  private float[] inputShare(int token) {
    float[] share = token < REMEMBERED_TOKENS ? inputShares.get(token) : null;
    if (share == null) {
      share = fromInput.times(vectors.apply(token), gateBiases);
      if (token < REMEMBERED_TOKENS) {
        inputShares.set(token, share);
      }
    }
    return share;
  }

  /** By Lambert's continued fraction, which is right to four places where tanh is not yet flat. */
  private static void tanh(float[] values) {
    for (int index = 0; index < values.length; index++) {
      // Absolute values clamp it without a branch.
      float x = 0.5f * (Math.abs(values[index] + 4.97f) - Math.abs(values[index] - 4.97f));
      values[index] = x;
    }
    for (int index = 0; index < values.length; index++) {
      float x = values[index];
      float square = x * x;
      values[index] =
          x
              * (135135 + square * (17325 + square * (378 + square)))
              / (135135 + square * (62370 + square * (3150 + 28 * square)));
    }
  }
}

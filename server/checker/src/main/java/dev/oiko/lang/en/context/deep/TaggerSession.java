package dev.oiko.lang.en.context.deep;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** Runs the graph of {@code graph.py} on ONNX Runtime. It is thread-safe. */
final class TaggerSession {
  private static final int MEASURES = 3;

  private final OrtEnvironment environment;
  private final OrtSession session;

  private TaggerSession(OrtEnvironment environment, OrtSession session) {
    this.environment = environment;
    this.session = session;
  }

  /**
   * Loads the native library, if that is yet to be done. Errors reach us as exceptions, unlogged.
   */
  static OrtEnvironment environment() {
    return OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL, "oiko");
  }

  static TaggerSession open(Path graph) throws IOException {
    OrtEnvironment environment = environment();
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      environment.setTelemetry(false);
      options.setIntraOpNumThreads(1);
      // The graph is fused already, and sentences differ in length.
      options.setOptimizationLevel(OrtSession.SessionOptions.OptLevel.NO_OPT);
      options.setMemoryPatternOptimization(false);
      return new TaggerSession(environment, environment.createSession(graph.toString(), options));
    } catch (OrtException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** For each token, the raw scores of its edits. */
  List<float[]> scores(Question question) {
    Map<String, OnnxTensor> inputs = new HashMap<>();
    try {
      fill(inputs, question);
      try (OrtSession.Result result = session.run(inputs)) {
        FloatBuffer plain = ((OnnxTensor) result.get(0)).getFloatBuffer();
        FloatBuffer swaps = ((OnnxTensor) result.get(1)).getFloatBuffer();
        List<float[]> scores = new ArrayList<>();
        for (Question.Token token : question.tokens()) {
          float[] own = new float[Question.FIRST_SWAP + token.swaps().size()];
          plain.get(own, 0, Question.FIRST_SWAP);
          swaps.get(own, Question.FIRST_SWAP, token.swaps().size());
          scores.add(own);
        }
        return scores;
      }
    } catch (OrtException e) {
      throw new IllegalStateException("the deep model failed: " + e.getMessage(), e);
    } finally {
      inputs.values().forEach(OnnxTensor::close);
    }
  }

  private void fill(Map<String, OnnxTensor> inputs, Question question) throws OrtException {
    List<Question.Token> tokens = question.tokens();
    List<Question.Swap> swaps = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int index = 0; index < tokens.size(); index++) {
      swaps.addAll(tokens.get(index).swaps());
      owners.addAll(Collections.nCopies(tokens.get(index).swaps().size(), index));
    }
    FloatBuffer measures = FloatBuffer.allocate(MEASURES * swaps.size());
    swaps.forEach(
        swap -> measures.put(swap.made()).put(swap.meantFrequency()).put(swap.typedFrequency()));
    inputs.put("pieces", vector(question.pieces(), Integer::longValue));
    inputs.put("firsts", vector(tokens, Question.Token::first));
    inputs.put("lasts", vector(tokens, Question.Token::last));
    inputs.put("swap_tokens", vector(owners, Integer::longValue));
    inputs.put("swap_pieces", vector(swaps, Question.Swap::piece));
    inputs.put("swap_relations", vector(swaps, Question.Swap::relation));
    inputs.put(
        "swap_measures",
        OnnxTensor.createTensor(environment, measures.flip(), new long[] {swaps.size(), MEASURES}));
  }

  private <T> OnnxTensor vector(List<T> items, ToLongFunction<T> number) throws OrtException {
    LongBuffer numbers = LongBuffer.wrap(items.stream().mapToLong(number).toArray());
    return OnnxTensor.createTensor(environment, numbers, new long[] {items.size()});
  }

  void close() {
    try {
      session.close();
    } catch (OrtException e) {
      throw new IllegalStateException("the deep model failed: " + e.getMessage(), e);
    }
  }
}

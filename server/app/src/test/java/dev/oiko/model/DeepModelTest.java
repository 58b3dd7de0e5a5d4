package dev.oiko.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.onnxruntime.OrtEnvironment;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Floats;
import com.google.gson.Gson;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.context.deep.Adapter;
import dev.oiko.lang.en.context.deep.Answer;
import dev.oiko.lang.en.context.deep.DeepModel;
import dev.oiko.lang.en.context.deep.ModelBuilder;
import dev.oiko.lang.en.context.deep.NativeLibrary;
import dev.oiko.lang.en.context.deep.Question;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.testing.Programs;
import dev.oiko.text.Tokenizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the real model from the publisher's files and the jar's adapter, and runs it. */
class DeepModelTest {
  private static final Path EXPORTED = Programs.ROOT.resolve("dictionaries/deep");
  private static final BundledFiles ENGLISH = BundledFiles.open("en");
  private static final WordTable TABLE = new WordTable(ENGLISH::bytes);

  @TempDir static Path folder;
  private static DeepModel model;

  private record Sample(String text, Question question) {}

  private static DeepModel model() throws IOException {
    if (model == null) {
      ModelBuilder.build(Pretrained.folder(), Adapter.BUNDLED, folder, share -> {});
      model = DeepModel.open(folder, ENGLISH::bytes, TABLE);
    }
    return model;
  }

  @AfterAll
  static void close() {
    if (model != null) {
      model.close();
    }
  }

  private static Answer read(String text) throws IOException {
    return model().read(SentenceSplitter.of(Tokenizer.tokenize(text), true, TABLE).get(0));
  }

  private static <T> List<T> rows(String file, Class<T> type) throws IOException {
    return Files.readAllLines(EXPORTED.resolve(file)).stream()
        .map(line -> new Gson().fromJson(line, type))
        .toList();
  }

  @Test
  void theVersionIsThatOfTheExportedFiles() throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();
    for (String name :
        List.of("adapter.safetensors", "graph.onnx", "recipe.tsv", "mistake-counts.tsv")) {
      hasher.putBytes(Files.readAllBytes(EXPORTED.resolve(name)));
    }
    assertEquals(hasher.hash().toString().substring(0, 12), Adapter.BUNDLED.version());
  }

  @Test
  void theLibrarysCopyIsNamedAfterItsVersion() throws IOException {
    model();
    assertEquals(NativeLibrary.VERSION, OrtEnvironment.getEnvironment().getVersion());
  }

  /** The trainer's scores are those of the model before it is quantised. */
  @Test
  void theScoresAreTheTrainers() throws IOException {
    List<Sample> samples = rows("samples.jsonl", Sample.class);
    List<float[][]> scores = rows("sample-scores.jsonl", float[][].class);
    assertFalse(samples.isEmpty());
    for (int index = 0; index < samples.size(); index++) {
      Sample sample = samples.get(index);
      assertEquals(sample.question().pieces(), read(sample.text()).question().pieces());
      List<float[]> found = model().answer(sample.question()).logProbabilities();
      assertEquals(scores.get(index).length, found.size());
      DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
      for (int token = 0; token < found.size(); token++) {
        float[] expected = scores.get(index)[token];
        float[] actual = found.get(token);
        assertArrayEquals(expected, actual, 2.5f, sample.text());
        for (int edit = 0; edit < expected.length; edit++) {
          assertEquals(Math.exp(expected[edit]), Math.exp(actual[edit]), 0.2, sample.text());
          errors.accept(Math.abs(expected[edit] - actual[edit]));
        }
      }
      assertTrue(errors.getAverage() < 0.3, sample.text() + " " + errors);
    }
  }

  @Test
  void scoresDoNotDependOnOtherSentencesOrThreads() throws Exception {
    List<String> texts = rows("samples.jsonl", Sample.class).stream().map(Sample::text).toList();
    List<Object[]> alone = new ArrayList<>();
    for (String text : texts) {
      alone.add(read(text).logProbabilities().toArray());
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<Answer>> together =
          IntStream.range(0, 4 * texts.size())
              .mapToObj(turn -> threads.submit(() -> read(texts.get(turn % texts.size()))))
              .toList();
      for (int turn = 0; turn < together.size(); turn++) {
        assertArrayEquals(
            alone.get(turn % texts.size()), together.get(turn).get().logProbabilities().toArray());
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aSentenceNeedHaveNoSwaps() throws IOException {
    assertEquals(
        Collections.nCopies(2, Question.FIRST_SWAP),
        read("12 34").logProbabilities().stream().map(scores -> scores.length).toList());
  }

  /** RoBERTa itself takes 512 pieces. */
  @Test
  void aMistakeIsFoundAtTheEndOfAVeryLongSentence() throws IOException {
    List<float[]> scores =
        read("The server reads the file, checks every line, and writes a short report, ".repeat(40)
                + "so we keep a copy of of the queue.")
            .logProbabilities();
    assertEquals(40 * 16 + 10, scores.size());
    float[] drops = Floats.toArray(scores.stream().map(edits -> edits[Question.DROP]).toList());
    assertEquals(scores.size() - 4, Floats.indexOf(drops, Floats.max(drops)));
  }
}

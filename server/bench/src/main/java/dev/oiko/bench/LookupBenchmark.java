package dev.oiko.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.map.FstMapBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.fst.FST;
import org.apache.lucene.util.fst.FSTCompiler;
import org.apache.lucene.util.fst.PositiveIntOutputs;
import org.apache.lucene.util.fst.Util;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Exact lookup in a map from each English word to its rank, beside Lucene's FST. */
@BenchmarkMode(Mode.AverageTime)
@Fork(2)
@State(Scope.Thread)
public class LookupBenchmark {
  private static final int KEYS = 1 << 16;

  private final FstMap map;
  private final FST<Long> lucene;
  private final FST.BytesReader luceneReader;
  private final FST.Arc<Long> luceneArc = new FST.Arc<>();
  private final byte[][] keys;
  private int next;

  public LookupBenchmark() {
    try {
      List<String> words = BenchmarkWords.all();
      FstMapBuilder builder = new FstMapBuilder();
      FSTCompiler<Long> compiler =
          new FSTCompiler.Builder<>(FST.INPUT_TYPE.BYTE1, PositiveIntOutputs.getSingleton())
              .suffixRAMLimitMB(Double.POSITIVE_INFINITY)
              .build();
      for (int rank = 0; rank < words.size(); rank++) {
        builder.add(words.get(rank), rank);
        compiler.add(
            Util.toIntsRef(new BytesRef(words.get(rank)), new IntsRefBuilder()), (long) rank);
      }
      Path file = Files.write(Files.createTempFile("words", ".fst"), builder.toBytes());
      file.toFile().deleteOnExit();
      Path luceneFile = Files.createTempFile("words", ".lucene");
      luceneFile.toFile().deleteOnExit();
      FST.fromFSTReader(compiler.compile(), compiler.getFSTReader()).save(luceneFile);
      map = FstMap.open(file);
      lucene = FST.read(luceneFile, PositiveIntOutputs.getSingleton());
      luceneReader = lucene.getBytesReader();
      keys =
          BenchmarkWords.sample(words, KEYS, 0).stream()
              .map(word -> word.getBytes(UTF_8))
              .toArray(byte[][]::new);
      for (int key = 0; key < KEYS; key++) {
        if (map.getOrDefault(keys[key], -1) != lucene()) {
          throw new IllegalStateException("the two maps disagree");
        }
      }
      System.out.printf(
          "%n%d words: oiko %d bytes, Lucene %d bytes%n",
          words.size(), Files.size(file), Files.size(luceneFile));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Benchmark
  public long oiko() {
    return map.getOrDefault(keys[next++ & (KEYS - 1)], -1);
  }

  /**
   * Lucene at its best: on the heap, with its reader and arc used again, unlike {@code Util.get}.
   */
  @Benchmark
  public long lucene() throws IOException {
    FST.Arc<Long> arc = lucene.getFirstArc(luceneArc);
    long value = 0;
    for (byte label : keys[next++ & (KEYS - 1)]) {
      if (lucene.findTargetArc(label & 0xFF, arc, arc, luceneReader) == null) {
        return -1;
      }
      value += arc.output();
    }
    return arc.isFinal() ? value + arc.nextFinalOutput() : -1;
  }
}

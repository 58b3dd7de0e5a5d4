package dev.oiko.bench;

import dev.oiko.lang.registry.Languages;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import morfologik.stemming.Dictionary;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A full list of suggestions, beside Morfologik, LanguageTool's speller. */
@BenchmarkMode(Mode.SampleTime)
@Fork(1)
@State(Scope.Thread)
public class SuggestBenchmark {
  /** More than the speller remembers, so that every word is searched for. */
  private static final int NONSENSE_WORDS = 4000;

  /** A file of lines that start with a misspelling, or "nonsense" for the hardest words. */
  @Param("nonsense")
  public String words = "";

  private final Speller speller = new Languages(List.of()).get("en-US").speller();
  private final morfologik.speller.Speller peer;
  private List<String> queries = List.of();
  private int next;

  public SuggestBenchmark() {
    try {
      peer =
          new morfologik.speller.Speller(
              Dictionary.read(
                  getClass().getResource("/org/languagetool/resource/en/hunspell/en_US.dict")),
              2);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Setup
  public void readQueries() throws IOException {
    queries =
        words.equals("nonsense")
            ? BenchmarkWords.sample(BenchmarkWords.all(), NONSENSE_WORDS, 5)
            : Files.readAllLines(Path.of(words)).stream()
                .map(line -> line.split("\t", -1)[0])
                .toList();
  }

  @Benchmark
  public List<Suggestion> oiko() {
    return speller.suggest(queries.get(next++ % queries.size()), Neighbours.NONE, 5);
  }

  @Benchmark
  public List<String> morfologik() {
    return peer.findReplacements(queries.get(next++ % queries.size()));
  }
}

package dev.oiko.bench;

import dev.oiko.fst.fuzzy.Algorithm;
import dev.oiko.fst.fuzzy.FuzzySearch;
import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.map.FstMapBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** All English words within two edits of a misspelling, beside Lucene's Levenshtein automaton. */
@BenchmarkMode(Mode.AverageTime)
@Fork(2)
@State(Scope.Thread)
public class FuzzyBenchmark {
  private static final int QUERIES = 512;
  private static final int DISTANCE = 2;

  private final FuzzySearch search = FuzzySearch.of(Algorithm.TRANSPOSITION, DISTANCE);
  private final FstMap map;
  private final Terms terms;
  private final List<String> queries;
  private int next;

  public FuzzyBenchmark() {
    try {
      List<String> words = BenchmarkWords.all();
      FstMapBuilder builder = new FstMapBuilder();
      List<Field> fields = new ArrayList<>();
      for (String word : words) {
        builder.add(word, fields.size());
        fields.add(new StringField("word", word, Field.Store.NO));
      }
      Path file = Files.write(Files.createTempFile("words", ".fst"), builder.toBytes());
      file.toFile().deleteOnExit();
      map = FstMap.open(file);
      Directory index = new ByteBuffersDirectory();
      try (IndexWriter writer = new IndexWriter(index, new IndexWriterConfig())) {
        writer.addDocument(fields);
      }
      terms = DirectoryReader.open(index).leaves().get(0).reader().terms("word");
      queries = BenchmarkWords.sample(words, QUERIES, 1);
      for (String query : queries) {
        if (search.inTextOrder(map, query).count() != lucene()) {
          throw new IllegalStateException("the two searches disagree on " + query);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Benchmark
  public long oiko() {
    return search.inTextOrder(map, queries.get(next++ & (QUERIES - 1))).count();
  }

  /** What Lucene's own fuzzy query does, for one distance only. */
  @Benchmark
  public long lucene() throws IOException {
    String query = queries.get(next++ & (QUERIES - 1));
    Automaton automaton = new LevenshteinAutomata(query, true).toAutomaton(DISTANCE);
    TermsEnum matches = terms.intersect(new CompiledAutomaton(automaton, true, false), null);
    long count = 0;
    while (matches.next() != null) {
      count++;
    }
    return count;
  }
}

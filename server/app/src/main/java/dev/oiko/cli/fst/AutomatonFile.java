package dev.oiko.cli.fst;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.cli.terminal.InputFile;
import dev.oiko.fst.fuzzy.Lexicon;
import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.map.MapCursor;
import dev.oiko.fst.map.MapFormat;
import dev.oiko.fst.map.NodeEncoding;
import dev.oiko.fst.vfst.Analysis;
import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.fst.vfst.TransducerGraph;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An automaton of either kind, as the {@code fst} commands see it. */
public sealed interface AutomatonFile {
  static AutomatonFile of(InputFile input) {
    return FstMap.isMap(input.content())
        ? new OfMap(FstMap.of(input.content(), input.name()).verify())
        : new OfTransducer(Transducer.of(input.content(), input.name()).verify());
  }

  Lexicon lexicon();

  /** A thread-safe function from a query to its lines of results. */
  UnaryOperator<String> lookup(boolean prefix);

  void dump(Writer out, boolean dot) throws IOException;

  /** Facts about the automaton, by name, in the order in which to show them. */
  List<Map.Entry<String, Object>> facts();

  record OfMap(FstMap map) implements AutomatonFile {
    @Override
    public Lexicon lexicon() {
      return map;
    }

    @Override
    public UnaryOperator<String> lookup(boolean prefix) {
      return query -> {
        byte[] key = query.getBytes(UTF_8);
        StringBuilder lines = new StringBuilder();
        MapCursor cursor = map.cursor();
        do {
          if (cursor.isKey() && (prefix || cursor.depth() == key.length)) {
            lines.append(new String(cursor.prefix(), UTF_8) + "\t" + cursor.value() + "\n");
          }
        } while (cursor.depth() < key.length && cursor.advance(key[cursor.depth()] & 0xFF));
        return lines.toString();
      };
    }

    @Override
    public void dump(Writer out, boolean dot) throws IOException {
      if (dot) {
        map.writeDot(out);
        return;
      }
      for (FstMap.Entry entry : map) {
        out.write(entry.text() + "\t" + entry.value() + "\n");
      }
    }

    @Override
    public List<Map.Entry<String, Object>> facts() {
      FstMap.Statistics statistics = map.statistics();
      return List.of(
          Map.entry("kind", map.format() == MapFormat.FST1 ? "FST map (FST1)" : "FST map"),
          Map.entry("keys", map.size()),
          Map.entry("states", statistics.states()),
          Map.entry("arcs", statistics.arcs()),
          Map.entry("symbols", "bytes"),
          nodes("linear", statistics, NodeEncoding.LINEAR),
          nodes("binary search", statistics, NodeEncoding.BINARY_SEARCH),
          nodes("direct", statistics, NodeEncoding.DIRECT));
    }

    private static Map.Entry<String, Object> nodes(
        String name, FstMap.Statistics statistics, NodeEncoding encoding) {
      return Map.entry(name + " nodes", statistics.encodings().getOrDefault(encoding, 0));
    }
  }

  record OfTransducer(Transducer transducer) implements AutomatonFile {
    private record Result(String word, Analysis analysis) {}

    @Override
    public Lexicon lexicon() {
      return transducer;
    }

    @Override
    public UnaryOperator<String> lookup(boolean prefix) {
      ThreadLocal<Lookup> lookups = ThreadLocal.withInitial(() -> new Lookup(transducer));
      return query -> {
        Lookup lookup = lookups.get();
        Stream<Result> results =
            prefix
                ? prefixes(lookup, query)
                : Analysis.of(lookup, query).stream().map(analysis -> new Result(query, analysis));
        return results.map(this::line).collect(Collectors.joining());
      };
    }

    private static Stream<Result> prefixes(Lookup lookup, String query) {
      List<Result> results = new ArrayList<>();
      lookup.prepare(query);
      while (lookup.nextPrefix()) {
        String word = query.substring(0, lookup.matchedLength());
        results.add(new Result(word, new Analysis(lookup.output(), lookup.weight())));
      }
      return results.stream().sorted(Comparator.comparingInt(result -> result.analysis.weight()));
    }

    private String line(Result result) {
      String weight = isWeighted() ? "\t" + result.analysis.weight() : "";
      return result.word + "\t" + result.analysis.output() + weight + "\n";
    }

    private boolean isWeighted() {
      return transducer.kind() == Transducer.Kind.WEIGHTED;
    }

    @Override
    public void dump(Writer out, boolean dot) throws IOException {
      TransducerGraph graph = new TransducerGraph(transducer);
      if (dot) {
        graph.writeDot(out);
      } else {
        graph.writeAtt(out);
      }
    }

    @Override
    public List<Map.Entry<String, Object>> facts() {
      TransducerGraph graph = new TransducerGraph(transducer);
      return List.of(
          Map.entry("kind", isWeighted() ? "weighted VFST" : "unweighted VFST"),
          Map.entry("states", graph.stateCount()),
          Map.entry("arcs", graph.arcCount()),
          Map.entry("symbols", graph.symbolCount()));
    }
  }
}

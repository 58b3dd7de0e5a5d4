package dev.oiko.fst.vfst;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import dev.oiko.testing.Seeded;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Weighted lookup and suggestions against HFST, on the same ATT text. */
class HfstTest {
  @TempDir Path folder;

  @BeforeEach
  void requireHfst() {
    Programs.require("hfst-txt2fst", "hfst");
  }

  private Path toHfst(Transducer transducer, String name) throws Exception {
    StringBuilder att = new StringBuilder();
    new TransducerGraph(transducer).writeAtt(att);
    Programs.output(att.toString(), "hfst-txt2fst", "-o", folder.resolve(name));
    return folder.resolve(name);
  }

  /** The least weight of each output. */
  private static Map<String, Integer> hfstLookup(Path file, String word) throws Exception {
    return Programs.output(word + "\n", "hfst-lookup", "-q", file)
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(fields -> fields.length == 3 && !fields[2].equals("inf"))
        .collect(
            Collectors.toMap(f -> f[1], f -> Math.round(1000 * Float.parseFloat(f[2])), Math::min));
  }

  /** HFST's composition takes flags for letters, so these graphs have none. */
  private static Transducer randomTransducer(Random random, boolean acceptor) {
    Graph graph = Graph.random(random, List.of("", "a", "b"), 0, 3000);
    List<Graph.Arc> arcs = new ArrayList<>();
    for (Graph.Arc arc : graph.arcs()) {
      String input = arc.input() != null && arc.input().startsWith("@") ? "" : arc.input();
      // It also keeps only the last of a state's final weights.
      int weight = input == null ? 100 * arc.from() : arc.weight();
      arcs.add(new Graph.Arc(arc.from(), arc.to(), input, acceptor ? input : arc.output(), weight));
    }
    return new Graph(graph.states(), arcs).weighted();
  }

  @Test
  void agreesOnAnalysesAndSuggestions() {
    AtomicInteger compared = new AtomicInteger();
    Seeded.times(
        80,
        random -> {
          Transducer errors = randomTransducer(random, false);
          Transducer words = randomTransducer(random, true);
          Path errorFile = toHfst(errors, "err");
          Path both = folder.resolve("both");
          Programs.output(
              "", "hfst-compose", "-1", errorFile, "-2", toHfst(words, "spl"), "-o", both);
          String word = "a" + Seeded.text(random, List.of("a", "b"), 2);

          List<Analysis> analyses = Analysis.of(new Lookup(errors), word);
          List<Integer> weights = analyses.stream().map(Analysis::weight).toList();
          assertEquals(weights.stream().sorted().toList(), weights);
          assertEquals(
              hfstLookup(errorFile, word),
              analyses.stream()
                  .collect(Collectors.toMap(Analysis::output, Analysis::weight, Math::min)));

          var search = new SuggestionSearch(SuggestionSearch.Model.of(errors, words, c -> c));
          search.start(word, new SuggestionSearch.Bounds(1_000_000, 1_000_000, 1_000_000));
          Map<String, Integer> suggestions = new HashMap<>();
          while (search.next()) {
            suggestions.put(search.word(), search.cost());
          }
          assertEquals(hfstLookup(both, word), suggestions);
          compared.addAndGet(suggestions.size());
        });
    assertTrue(compared.get() > 10, "the random automata have words in common: " + compared);
  }
}

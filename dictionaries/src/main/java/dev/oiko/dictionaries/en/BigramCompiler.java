package dev.oiko.dictionaries.en;

import dev.oiko.dictionaries.Costs;
import dev.oiko.dictionaries.Table;
import dev.oiko.fst.map.FstMapBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Compiles {@code bigrams.fst} from general and technical English. A key is a word, or two with a
 * space between them; its value is their cost, in tens.
 */
final class BigramCompiler {
  private static final double TECHNICAL_SHARE = 0.6;

  /** Rarer pairs are left out. The checker knows this, and takes a missing pair to be rarer. */
  private static final double MIN_PROBABILITY = 2.5e-8;

  private static final int COST_STEP = 20;
  private static final int COST_UNIT = 10;

  private final Map<String, Map<String, Double>> followers = new HashMap<>();

  private BigramCompiler() {}

  static byte[] compile(Path table, GeneralEnglish general, Set<String> words) throws IOException {
    BigramCompiler compiler = new BigramCompiler();
    compiler.addTechnical(table);
    Set<String> known =
        words.stream().map(word -> word.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    general.forEachBigram(
        (first, second, probability) -> {
          double share = (1 - TECHNICAL_SHARE) * probability;
          if (share >= MIN_PROBABILITY / 2 && known.contains(first) && known.contains(second)) {
            compiler.add(first, second, share);
          }
        });
    return compiler.toBytes();
  }

  private void addTechnical(Path table) throws IOException {
    Map<List<String>, Integer> counts = new LinkedHashMap<>();
    for (List<String> row : Table.read(table, 2)) {
      String[] fields = row.get(1).split(" ", -1);
      for (int field = 0; field < fields.length; field += 2) {
        counts.put(List.of(row.get(0), fields[field]), Integer.valueOf(fields[field + 1]));
      }
    }
    double total = counts.values().stream().mapToDouble(count -> count).sum();
    counts.forEach((pair, count) -> add(pair.get(0), pair.get(1), TECHNICAL_SHARE * count / total));
  }

  private void add(String first, String second, double probability) {
    followers
        .computeIfAbsent(first, unused -> new HashMap<>())
        .merge(second, probability, Double::sum);
  }

  private byte[] toBytes() {
    Map<String, Double> probabilities = new HashMap<>();
    followers.forEach(
        (first, seconds) ->
            seconds.forEach(
                (second, probability) -> {
                  // A word's own probability is the mean of its two margins.
                  probabilities.merge(first, probability / 2, Double::sum);
                  probabilities.merge(second, probability / 2, Double::sum);
                  if (probability >= MIN_PROBABILITY) {
                    probabilities.put(first + " " + second, probability);
                  }
                }));
    Map<String, Integer> costs = new HashMap<>();
    probabilities.forEach(
        (key, probability) -> costs.put(key, Costs.of(probability, COST_STEP) / COST_UNIT));
    return FstMapBuilder.toBytes(costs);
  }
}

package dev.oiko.dictionaries.en;

import dev.oiko.dictionaries.Costs;
import dev.oiko.dictionaries.Table;
import dev.oiko.fst.map.FstMapBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Mixes the n-grams of general and technical English. A key is lower-case tokens with spaces
 * between them, and has the probability of them all together.
 */
record NGramCompiler(Path sources, GeneralEnglish general, Set<String> known) {
  private static final double TECHNICAL_SHARE = 0.6;

  /** Rarer n-grams are left out. The checker knows this, and takes a missing one to be rarer. */
  private static final double MIN_PROBABILITY = 2.5e-8;

  private static final String BREAK = "<b>";
  private static final int COST_STEP = 20;
  private static final int COST_UNIT = 10;

  /** Pairs, and single words. */
  Map<String, Double> bigrams() throws IOException {
    Map<String, Double> pairs = technical("bigrams.tsv", total("bigrams.tsv"));
    general.forEachBigram(
        (first, second, probability) -> addGeneral(pairs, probability, first, second));
    Map<String, Double> words = new HashMap<>();
    // A word's own probability is the mean of its two margins.
    pairs.forEach(
        (pair, probability) -> {
          words.merge(pair.substring(0, pair.indexOf(' ')), probability / 2, Double::sum);
          words.merge(pair.substring(pair.indexOf(' ') + 1), probability / 2, Double::sum);
        });
    pairs.values().removeIf(probability -> probability < MIN_PROBABILITY);
    pairs.putAll(words);
    return pairs;
  }

  Map<String, Double> trigrams() throws IOException {
    Map<String, Double> triples = technical("trigrams.tsv", total("bigrams.tsv"));
    general.forEachTrigram(
        (first, second, third, probability) ->
            addGeneral(triples, probability, first, second, third));
    triples.values().removeIf(probability -> probability < MIN_PROBABILITY);
    return triples;
  }

  /** A map whose values are costs, in tens. */
  static byte[] toBytes(Map<String, Double> probabilities) {
    Map<String, Integer> costs = new HashMap<>();
    probabilities.forEach(
        (key, probability) -> costs.put(key, Costs.of(probability, COST_STEP) / COST_UNIT));
    return FstMapBuilder.toBytes(costs);
  }

  private void addGeneral(Map<String, Double> ngrams, double probability, String... words) {
    double share = (1 - TECHNICAL_SHARE) * probability;
    List<String> tokens = new ArrayList<>(List.of(words));
    tokens.replaceAll(word -> word.equals("<s>") || word.equals("</s>") ? BREAK : word);
    if (share >= MIN_PROBABILITY / 2
        && tokens.stream().allMatch(token -> token.equals(BREAK) || known.contains(token))) {
      ngrams.merge(String.join(" ", tokens), share, Double::sum);
    }
  }

  private double total(String table) throws IOException {
    return counts(table).values().stream().mapToDouble(count -> count).sum();
  }

  private Map<String, Double> technical(String table, double total) throws IOException {
    Map<String, Double> ngrams = counts(table);
    ngrams.replaceAll((key, count) -> TECHNICAL_SHARE * count / total);
    return ngrams;
  }

  private Map<String, Double> counts(String table) throws IOException {
    Map<String, Double> counts = new HashMap<>();
    for (List<String> row : Table.read(sources.resolve(table), 2)) {
      String[] fields = row.get(1).split(" ", -1);
      for (int field = 0; field < fields.length; field += 2) {
        counts.put(row.get(0) + " " + fields[field], Double.valueOf(fields[field + 1]));
      }
    }
    return counts;
  }
}

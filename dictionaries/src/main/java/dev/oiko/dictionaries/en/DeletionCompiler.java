package dev.oiko.dictionaries.en;

import dev.oiko.fst.map.FstMapBuilder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Compiles {@code deletions.fst}: the words in use, whole and less any one letter, each with the
 * cost in nats of the commonest word that gives it. Two strings that are one slip apart share such
 * a key, so a few lookups show that no word is near, without a search.
 */
final class DeletionCompiler {
  private static final int MAX_COST = 15;

  private DeletionCompiler() {}

  static byte[] compile(Map<String, Double> probabilities) {
    Map<String, Long> costs = new HashMap<>();
    probabilities.forEach(
        (written, probability) -> {
          long cost = Math.round(-Math.log(probability));
          String word = written.toLowerCase(Locale.ROOT);
          if (cost <= MAX_COST && !word.endsWith("'s")) {
            costs.merge(word, cost, Math::min);
            for (int at = 0; at < word.length(); at++) {
              costs.merge(word.substring(0, at) + word.substring(at + 1), cost, Math::min);
            }
          }
        });
    return FstMapBuilder.toBytes(costs);
  }
}

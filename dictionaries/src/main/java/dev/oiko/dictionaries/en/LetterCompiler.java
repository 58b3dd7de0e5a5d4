package dev.oiko.dictionaries.en;

import static java.util.Objects.requireNonNull;

import dev.oiko.dictionaries.Costs;
import dev.oiko.fst.map.FstMapBuilder;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Compiles {@code letters.fst}: how words look, as the cost of a letter after the up to three
 * before it, with Witten-Bell smoothing. {@code ^} and {@code $} are a word's ends. A context
 * followed by {@code *} has the cost of backing off from it.
 */
final class LetterCompiler {
  private static final int ORDER = 4;
  private static final int ALPHABET = 28;

  private final Map<String, Map<Character, Integer>> followers = new HashMap<>();

  private LetterCompiler() {}

  static byte[] compile(Collection<String> words) {
    LetterCompiler compiler = new LetterCompiler();
    words.stream().map(word -> word.toLowerCase(Locale.ROOT)).distinct().forEach(compiler::count);
    Map<String, Integer> costs = new HashMap<>();
    compiler.followers.forEach(
        (context, letters) -> {
          letters
              .keySet()
              .forEach(
                  letter ->
                      costs.put(context + letter, Costs.of(compiler.probability(context, letter))));
          costs.put(context + "*", Costs.of(backOff(letters)));
        });
    return FstMapBuilder.toBytes(costs);
  }

  private void count(String word) {
    String marked = "^" + word + "$";
    for (int index = 1; index < marked.length(); index++) {
      for (int start = Math.max(0, index - ORDER + 1); start <= index; start++) {
        followers
            .computeIfAbsent(marked.substring(start, index), unused -> new HashMap<>())
            .merge(marked.charAt(index), 1, Integer::sum);
      }
    }
  }

  private double probability(String context, char letter) {
    Map<Character, Integer> letters = requireNonNull(followers.get(context));
    double shorter = context.isEmpty() ? 1.0 / ALPHABET : probability(context.substring(1), letter);
    return backOff(letters) * (shorter + (double) letters.getOrDefault(letter, 0) / letters.size());
  }

  private static double backOff(Map<Character, Integer> letters) {
    int total = 0;
    for (int count : letters.values()) {
      total += count;
    }
    return (double) letters.size() / (total + letters.size());
  }
}

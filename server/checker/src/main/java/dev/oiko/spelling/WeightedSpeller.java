package dev.oiko.spelling;

import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.text.Casing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;

/** A speller made of a weighted acceptor and an error model, and nothing else. */
public final class WeightedSpeller implements Speller {
  private final Acceptor acceptor;
  private final Predicate<Acceptor.Entry> allowed;
  private final SuggestionSearch.Bounds bounds;

  @SuppressWarnings("ThreadLocalUsage") // Each dictionary needs its own, and lives as long as it.
  private final ThreadLocal<SuggestionSearch> searches;

  public WeightedSpeller(
      Transducer words,
      SuggestionSearch.Model model,
      SuggestionSearch.Bounds bounds,
      Predicate<Acceptor.Entry> allowed) {
    this.acceptor = new Acceptor(words);
    this.allowed = allowed;
    this.bounds = bounds;
    this.searches = ThreadLocal.withInitial(() -> new SuggestionSearch(model));
  }

  @Override
  public boolean accepts(String word) {
    return acceptor.accepts(word, allowed)
        || (word.endsWith("'s") && acceptor.accepts(word.substring(0, word.length() - 2), allowed));
  }

  @Override
  public List<String> suggest(String word, int limit) {
    if (word.length() > Acceptor.MAX_WORD_LENGTH) {
      return List.of();
    }
    if (word.endsWith("'s") && !accepts(word.substring(0, word.length() - 1))) {
      return suggest(word.substring(0, word.length() - 2), limit).stream()
          .map(s -> s + "'s")
          .toList();
    }
    Casing casing = Casing.of(word);
    String lower = Casing.lower(word);
    Map<String, Integer> costs = new HashMap<>();
    // The capitals may be the sentence's, or the word's own.
    for (String form :
        new TreeSet<>(
            List.of(word, lower, casing == Casing.UPPER ? Casing.capitalize(lower) : word))) {
      SuggestionSearch search = searches.get();
      search.start(form, bounds);
      for (int found = 0; found < limit && search.next(); ) {
        String suggestion = casing.applyTo(search.word());
        if (acceptor.accepts(search.word(), allowed) && !suggestion.equals(word)) {
          costs.merge(suggestion, search.cost(), Math::min);
          found++;
        }
      }
    }
    return costs.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .limit(limit)
        .map(Map.Entry::getKey)
        .toList();
  }
}

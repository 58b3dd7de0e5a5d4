package dev.oiko.spelling;

import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.text.Casing;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
    SuggestionSearch search = searches.get();
    search.start(Casing.lower(word), bounds);
    Set<String> found = new LinkedHashSet<>();
    while (found.size() < limit && search.next()) {
      String suggestion = casing.applyTo(search.word());
      if (acceptor.accepts(search.word(), allowed) && !suggestion.equals(word)) {
        found.add(suggestion);
        search.limitCost(search.cost() + bounds.beam());
      }
    }
    return List.copyOf(found);
  }
}

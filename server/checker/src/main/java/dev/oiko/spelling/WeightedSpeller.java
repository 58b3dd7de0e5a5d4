package dev.oiko.spelling;

import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.text.Casing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A speller made of a weighted acceptor and an error model, and nothing else. */
public final class WeightedSpeller implements Speller {
  private final Acceptor acceptor;
  private final Completer completer;
  private final SuggestionSearch.Bounds bounds;

  @SuppressWarnings("ThreadLocalUsage") // Each dictionary needs its own, and lives as long as it.
  private final ThreadLocal<SuggestionSearch> searches;

  public WeightedSpeller(
      Transducer words, SuggestionSearch.Model model, SuggestionSearch.Bounds bounds) {
    this.acceptor = new Acceptor(words);
    this.completer = new Completer(words);
    this.bounds = bounds;
    this.searches = ThreadLocal.withInitial(() -> new SuggestionSearch(model));
  }

  @Override
  public boolean accepts(String word) {
    return acceptor.inAnyCase(word) != null;
  }

  /** With nothing known of the language, only the signs of a name or of jargon make a hint. */
  @Override
  public PendingVerdict judge(String word, Place place) {
    Casing casing = Casing.of(word);
    boolean name =
        casing != Casing.LOWER && (casing != Casing.CAPITALIZED || !place.explainsCapital());
    return usage ->
        name || usage.isInCode() ? PendingVerdict.Verdict.UNKNOWN : PendingVerdict.Verdict.TYPO;
  }

  @Override
  public List<Suggestion> suggest(String word, Neighbours neighbours, int limit) {
    if (word.length() > Acceptor.MAX_WORD_LENGTH) {
      return List.of();
    }
    Casing casing = Casing.of(word);
    Map<String, Integer> costs = new HashMap<>();
    for (String form : Acceptor.readings(word)) {
      SuggestionSearch search = searches.get();
      search.start(form, bounds);
      for (int found = 0; found < limit && search.next(); found++) {
        costs.merge(casing.applyTo(search.word()), search.cost(), Math::min);
      }
    }
    return costs.entrySet().stream()
        .sorted(
            Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .limit(limit)
        .map(entry -> new Suggestion(entry.getKey(), false))
        .toList();
  }

  @Override
  public List<String> complete(String prefix, int limit) {
    return completer.complete(prefix, limit, word -> true);
  }
}

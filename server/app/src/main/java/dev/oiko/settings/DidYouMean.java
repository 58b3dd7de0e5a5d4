package dev.oiko.settings;

import dev.oiko.fst.fuzzy.Algorithm;
import dev.oiko.fst.fuzzy.FuzzySearch;
import dev.oiko.fst.fuzzy.WordSet;
import dev.oiko.text.Casing;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Finds what a wrong name may have been meant as. */
public final class DidYouMean {
  private DidYouMean() {}

  /** The end of a message that names the nearest of the right names; empty if none is near. */
  public static String hint(String wrong, Collection<String> right) {
    WordSet keys = new WordSet();
    Map<String, String> names = new HashMap<>();
    for (String name : right) {
      keys.add(key(name));
      names.put(key(name), name);
    }
    String query = key(wrong);
    FuzzySearch search =
        FuzzySearch.of(
            Algorithm.TRANSPOSITION, Math.min(FuzzySearch.MAX_DISTANCE, (query.length() + 1) / 3));
    return search
        .byDistance(keys, query)
        .map(match -> match.word())
        .findFirst()
        .or(
            () ->
                names.keySet().stream()
                    .sorted()
                    .filter(
                        key -> query.length() > 2 && (key.contains(query) || query.contains(key)))
                    .findFirst())
        .map(key -> "; did you mean \"" + names.get(key) + "\"?")
        .orElse("");
  }

  private static String key(String name) {
    return Casing.lower(name).replace("-", "").replace("_", "");
  }
}

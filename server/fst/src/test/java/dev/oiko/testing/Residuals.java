package dev.oiko.testing;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;

/** The size of a minimal automaton, by the Myhill-Nerode theorem. */
public final class Residuals {
  private Residuals() {}

  /** How many different futures the keys' prefixes have, each future's least value taken as 0. */
  public static int count(Map<String, Integer> values) {
    Map<String, Map<String, Integer>> futures = new HashMap<>();
    values.forEach(
        (key, value) -> {
          for (int split = 0; split <= key.length(); split++) {
            futures
                .computeIfAbsent(key.substring(0, split), prefix -> new HashMap<>())
                .put(key.substring(split), value);
          }
        });
    for (Map<String, Integer> future : futures.values()) {
      int least = Collections.min(future.values());
      future.replaceAll((suffix, value) -> value - least);
    }
    return new HashSet<>(futures.values()).size();
  }
}

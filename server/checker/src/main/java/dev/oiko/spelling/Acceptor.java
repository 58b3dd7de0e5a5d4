package dev.oiko.spelling;

import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.text.Casing;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks up words in a {@code spl.vfst}. It is thread-safe. */
public final class Acceptor {
  /** No dictionary holds a longer word, and none is searched for one. */
  public static final int MAX_WORD_LENGTH = 100;

  /** A word as the dictionary spells it, its cost, and the tags that its path writes. */
  public record Entry(String word, int cost, String tags) {
    public boolean has(String tag) {
      return tags.contains(tag);
    }
  }

  @SuppressWarnings("ThreadLocalUsage") // Each dictionary needs its own, and lives as long as it.
  private final ThreadLocal<Lookup> lookups;

  public Acceptor(Transducer words) {
    this.lookups = ThreadLocal.withInitial(() -> new Lookup(words));
  }

  /** The cheapest entry that is spelled exactly so. */
  public @Nullable Entry exact(String word) {
    if (word.length() > MAX_WORD_LENGTH) {
      return null;
    }
    Lookup lookup = lookups.get();
    lookup.prepare(word);
    Entry best = null;
    while (lookup.next()) {
      int cost = lookup.weight();
      if (best == null || cost < best.cost) {
        String output = lookup.output();
        int tags = output.indexOf('[');
        best = new Entry(word, cost, tags < 0 ? "" : output.substring(tags));
      }
    }
    return best;
  }

  /** Whether an entry passes the test. A word may start with a capital, or be all in capitals. */
  public boolean accepts(String word, Predicate<Entry> test) {
    if (passes(word, test)) {
      return true;
    }
    return switch (Casing.of(word)) {
      case CAPITALIZED -> passes(Casing.lower(word), test);
      case UPPER ->
          passes(Casing.lower(word), test) || passes(Casing.capitalize(Casing.lower(word)), test);
      case LOWER, MIXED -> false;
    };
  }

  private boolean passes(String word, Predicate<Entry> test) {
    Entry entry = exact(word);
    return entry != null && test.test(entry);
  }
}

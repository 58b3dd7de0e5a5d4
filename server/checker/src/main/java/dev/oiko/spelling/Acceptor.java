package dev.oiko.spelling;

import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.text.Casing;
import java.util.List;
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

  /** The entry for a word, which may also start with a capital, or be all in capitals. */
  public @Nullable Entry inAnyCase(String word) {
    Entry best = null;
    for (String reading : readings(word)) {
      Entry entry = exact(reading);
      best = best == null || (entry != null && entry.cost < best.cost) ? entry : best;
    }
    return best;
  }

  /** The dictionary forms that a word may stand for: its capitals may be the sentence's. */
  static List<String> readings(String word) {
    return switch (Casing.of(word)) {
      case CAPITALIZED -> List.of(word, Casing.lower(word));
      case UPPER -> List.of(word, Casing.lower(word), Casing.capitalize(Casing.lower(word)));
      case LOWER, MIXED -> List.of(word);
    };
  }
}

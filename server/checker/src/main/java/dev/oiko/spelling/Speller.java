package dev.oiko.spelling;

import java.util.List;

/** A dictionary's view of single words. Implementations are thread-safe. */
public interface Speller {
  /** Whether the word is right as written. Apostrophes are straight. */
  boolean accepts(String word);

  /** Up to {@code limit} words that may have been meant, best first, in the word's case. */
  List<String> suggest(String word, int limit);
}

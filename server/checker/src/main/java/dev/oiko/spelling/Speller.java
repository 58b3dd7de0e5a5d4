package dev.oiko.spelling;

import java.util.List;
import java.util.Optional;

/** A dictionary's view of words. Apostrophes are straight. Implementations are thread-safe. */
public interface Speller {
  /** Whether the word is right as written. */
  boolean accepts(String word);

  /** What to make of a word that is not accepted. */
  Suspicion judge(String word, Position position);

  /** Up to {@code limit} words that may have been meant, best first, in the word's case. */
  List<Suggestion> suggest(String word, Neighbours neighbours, int limit);

  /** If the space between two words is the slip, as in "th e", the text as it was meant. */
  default Optional<String> respace(String left, String right) {
    return Optional.empty();
  }
}

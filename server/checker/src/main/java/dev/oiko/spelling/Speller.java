package dev.oiko.spelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A dictionary's view of words. Apostrophes are straight. Implementations are thread-safe. */
public interface Speller {
  /** Whether the word is right as written. */
  boolean accepts(String word);

  /** Whether it is right, and not so rare and so near a common word that it may be a slip. */
  default boolean isBeyondDoubt(String word) {
    return accepts(word);
  }

  /** What to make of a word that is not beyond doubt. */
  PendingVerdict judge(String word, Place place);

  /**
   * Whether a word in a string or a name is so near a common one that it is worth judging there,
   * although nobody asked. Code is written in English, so other spellers say no.
   */
  default boolean isSuspectInCode(String word) {
    return false;
  }

  /**
   * Whether the word at that place is meant as one of this language: not a name, and not quoted.
   */
  default boolean isPlainUse(Place place) {
    return true;
  }

  /** Up to {@code limit} words that may have been meant, best first, in the word's case. */
  List<Suggestion> suggest(String word, Neighbours neighbours, int limit);

  /** If the space between two words is the slip, as in {@code th e}, the text as it was meant. */
  default Optional<String> respace(String left, String right) {
    return Optional.empty();
  }

  /**
   * The words that this one may be a form of, were they listed: by default, of a plural or a
   * possessive.
   */
  default List<String> stems(String word) {
    String owner = endsWith(word, "'s") ? word.substring(0, word.length() - 2) : word;
    List<String> stems = new ArrayList<>();
    if (owner.length() < word.length()) {
      stems.add(owner);
    }
    if (endsWith(owner, "s")) {
      stems.add(owner.substring(0, owner.length() - 1));
    }
    if (Stream.of("ses", "xes", "zes", "hes", "oes").anyMatch(ending -> endsWith(owner, ending))) {
      stems.add(owner.substring(0, owner.length() - 2));
    } else if (endsWith(owner, "ies")) {
      stems.add(owner.substring(0, owner.length() - 3) + (owner.endsWith("S") ? "Y" : "y"));
    }
    return stems;
  }

  private static boolean endsWith(String word, String ending) {
    return word.length() > ending.length()
        && word.regionMatches(true, word.length() - ending.length(), ending, 0, ending.length());
  }

  /** Up to {@code limit} words that someone who has typed the prefix may want, likeliest first. */
  default List<String> complete(String prefix, int limit) {
    return List.of();
  }

  /** Whether a wrong word with hyphens is judged part by part. */
  default boolean splitsAtHyphens() {
    return true;
  }
}

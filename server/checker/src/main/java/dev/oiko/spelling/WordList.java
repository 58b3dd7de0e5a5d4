package dev.oiko.spelling;

import dev.oiko.fst.fuzzy.Algorithm;
import dev.oiko.fst.fuzzy.FuzzySearch;
import dev.oiko.fst.fuzzy.WordSet;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words that a user says are right. A word in lower case also stands for itself with a capital;
 * any word also for itself in capitals. It is thread-safe.
 */
public final class WordList {
  public static final WordList EMPTY = new WordList(List.of());

  private static final int MAX_NEIGHBOURS = 5;

  /** The listed spellings of each word, by its lower case. */
  private final Map<String, List<String>> spellings = new HashMap<>();

  private @Nullable WordSet searchable;

  /** An entry of several words lists each of them. */
  public WordList(Collection<String> entries) {
    for (String entry : entries) {
      for (String word : normalize(entry).split(" ", -1)) {
        if (!word.isEmpty()) {
          spellings.computeIfAbsent(Casing.lower(word), key -> new ArrayList<>(1)).add(word);
        }
      }
    }
  }

  /** The word as lists and dictionaries hold it. */
  public static String normalize(String word) {
    return Apostrophes.straighten(Normalizer.normalize(word, Normalizer.Form.NFC));
  }

  public boolean isEmpty() {
    return spellings.isEmpty();
  }

  /** The listed spellings that differ from the word in case at most. */
  List<String> inAnyCase(String word) {
    return spellings.getOrDefault(Casing.lower(word), List.of());
  }

  /** Whether the word is listed, but for capitals that may be the sentence's or a shout. */
  public boolean contains(String word) {
    for (String listed : inAnyCase(word)) {
      if (word.equals(listed)
          || word.equals(Casing.capitalize(listed))
          || Casing.of(word) == Casing.UPPER) {
        return true;
      }
    }
    return false;
  }

  /** A few listed words that are within some slips of the word, nearest first. */
  List<String> near(String word, int slips) {
    return FuzzySearch.of(Algorithm.TRANSPOSITION, slips)
        .byDistance(searchable(), Casing.lower(word))
        .limit(MAX_NEIGHBOURS)
        .map(match -> inAnyCase(match.word()).get(0))
        .toList();
  }

  private synchronized WordSet searchable() {
    if (searchable == null) {
      searchable = new WordSet();
      spellings.keySet().forEach(searchable::add);
    }
    return searchable;
  }

  /** The listed words with that prefix, in any case. */
  Stream<String> startingWith(String prefix) {
    return FuzzySearch.of(Algorithm.STANDARD, 0)
        .byPrefix()
        .inTextOrder(searchable(), Casing.lower(prefix))
        .flatMap(match -> inAnyCase(match.word()).stream());
  }
}

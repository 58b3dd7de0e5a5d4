package dev.oiko.check.pending;

import dev.oiko.lang.guess.LanguageGuess;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Facts about a whole document's words, as counts that chunks add to and take from. */
public final class WordCounts {
  private static final List<String> ENDINGS = List.of("s", "es", "d", "ed", "ing");

  private final Map<String, Integer> unknownWords = new HashMap<>();
  private final Map<String, Integer> codeWords = new HashMap<>();
  private final Map<String, Integer> byLanguage = new TreeMap<>();

  /** One key for all the ways of writing a word: "Foo", "foo" and "foo's". */
  public static String key(String word) {
    String lower = Casing.lower(Apostrophes.straighten(word));
    return lower.endsWith("'s") ? lower.substring(0, lower.length() - 2) : lower;
  }

  public void add(CheckedChunk chunk) {
    count(chunk, 1);
  }

  public void remove(CheckedChunk chunk) {
    count(chunk, -1);
  }

  private void count(CheckedChunk chunk, int change) {
    for (PendingFinding pending : chunk.pending()) {
      if (pending instanceof PendingSpelling word) {
        unknownWords.merge(word.key(), change, WordCounts::sumOrNone);
      }
    }
    for (LanguageGuess guess : chunk.guesses()) {
      byLanguage.merge(guess.tag(), change * guess.words(), WordCounts::sumOrNone);
    }
    for (String word : chunk.codeWords()) {
      codeWords.merge(word, change, WordCounts::sumOrNone);
    }
  }

  /** Whether the document has that word in its code, or that key of a label. */
  public boolean hasInCode(String key) {
    return codeWords.containsKey(key);
  }

  /** The language of most of the words whose language could be told. */
  public String mainLanguage() {
    return byLanguage.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(LanguageGuess.ENGLISH);
  }

  private static @Nullable Integer sumOrNone(int count, int change) {
    return count + change == 0 ? null : count + change;
  }

  /**
   * The code counts as having a word if it has its stem: {@code foos} in the prose, "foo" in the
   * code.
   */
  PendingVerdict.Usage usage(String key) {
    boolean inCode = codeWords.containsKey(key);
    for (String ending : ENDINGS) {
      if (!inCode && key.endsWith(ending) && key.length() > ending.length() + 2) {
        String stem = key.substring(0, key.length() - ending.length());
        inCode = codeWords.containsKey(stem);
      }
    }
    return new PendingVerdict.Usage(
        unknownWords.getOrDefault(key, 1), inCode, codeWords.containsKey(key));
  }
}

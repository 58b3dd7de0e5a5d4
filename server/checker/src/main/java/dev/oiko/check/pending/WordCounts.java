package dev.oiko.check.pending;

import dev.oiko.file.FileContext;
import dev.oiko.lang.guess.LanguageGuess;
import dev.oiko.spelling.Usage;
import dev.oiko.text.WordKeys;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Facts about a whole document's words, as counts that chunks add to and take from. */
public final class WordCounts {
  private static final List<String> ENDINGS = List.of("s", "es", "d", "ed", "ing");

  /** A path that names a language says as much as so many words of it. */
  private static final int WORDS_OF_PATH = 12;

  /** A share is taken of so many words more than there are, so that a short text has a low one. */
  private static final int PADDING = 30;

  private final FileContext file;

  // Plain maps, since a short run would take longer to load Guava's multisets than to fill them.
  private final Map<String, Integer> unknownWords = new HashMap<>();
  private final Map<String, Integer> skimmedWords = new HashMap<>();
  private final Map<String, Integer> proseWords = new HashMap<>();
  private final Map<String, Integer> codeWords = new HashMap<>();
  private final Map<String, Integer> byLanguage = new TreeMap<>();
  private final Habits habits = new Habits();
  private int unknownTotal;
  private int proseTotal;
  private int guessedWords;
  private int foreignWords;

  public WordCounts(FileContext file) {
    this.file = file;
    if (!file.language().isEmpty()) {
      byLanguage.put(file.language(), WORDS_OF_PATH);
    }
  }

  public void add(CheckedChunk chunk) {
    count(chunk, 1);
  }

  public void remove(CheckedChunk chunk) {
    count(chunk, -1);
  }

  private void count(CheckedChunk chunk, int sign) {
    for (PendingFinding pending : chunk.pending()) {
      if (pending instanceof PendingSpelling word) {
        change(word.isSkimmed() ? skimmedWords : unknownWords, word.key(), sign);
        unknownTotal += word.isSkimmed() ? 0 : sign;
      }
    }
    for (LanguageGuess guess : chunk.guesses()) {
      change(byLanguage, guess.tag(), sign * guess.words());
      guessedWords += sign * guess.words();
      foreignWords += guess.tag().equals(LanguageGuess.ENGLISH) ? 0 : sign * guess.words();
    }
    proseTotal += sign * chunk.proseWords().size();
    for (String word : chunk.proseWords()) {
      habits.update(word, change(proseWords, word, sign));
    }
    for (String word : chunk.codeWords()) {
      change(codeWords, word, sign);
    }
  }

  /** Returns the new count. */
  private static int change(Map<String, Integer> counts, String key, int change) {
    int count = counts.merge(key, change, Integer::sum);
    if (count == 0) {
      counts.remove(key);
    }
    return count;
  }

  /** Whether the document has that word in its code, or that key of a label. */
  public boolean hasInCode(String key) {
    return codeWords.containsKey(key);
  }

  /** The language of most of the words whose language could be told. */
  public String mainLanguage() {
    String main = LanguageGuess.ENGLISH;
    for (String tag : byLanguage.keySet()) {
      main = byLanguage.getOrDefault(tag, 0) > byLanguage.getOrDefault(main, 0) ? tag : main;
    }
    return main;
  }

  /** How the document uses a word, and the word that may have been meant. */
  Usage usage(String key, boolean skimmed, String fix) {
    // For a word in prose, a string that has it too is a part of the code.
    int inCode =
        Math.max(codeWords.getOrDefault(key, 0), skimmed ? 0 : skimmedWords.getOrDefault(key, 0));
    boolean stemInCode = false;
    for (String ending : ENDINGS) {
      if (key.endsWith(ending) && key.length() > ending.length() + 2) {
        stemInCode |= codeWords.containsKey(key.substring(0, key.length() - ending.length()));
      }
    }
    return new Usage(
        Usage.coarse(unknownWords.getOrDefault(key, 0)),
        Usage.coarse(inCode),
        stemInCode,
        habits.near(key),
        Usage.coarse(usesInProse(fix)),
        Usage.coarse(codeWords.getOrDefault(WordKeys.of(fix), 0)),
        share(unknownTotal, proseTotal),
        share(foreignWords, guessedWords),
        file);
  }

  /** As it is written, or in small letters. */
  private int usesInProse(String word) {
    String key = WordKeys.of(word);
    return proseWords.getOrDefault(word, 0)
        + (key.equals(word) ? 0 : proseWords.getOrDefault(key, 0));
  }

  private static int share(int part, int whole) {
    return Integer.highestOneBit((int) (256L * part / (whole + PADDING)));
  }
}

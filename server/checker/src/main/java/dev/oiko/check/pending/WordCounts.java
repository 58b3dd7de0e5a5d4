package dev.oiko.check.pending;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import dev.oiko.lang.guess.LanguageGuess;
import dev.oiko.spelling.FileContext;
import dev.oiko.spelling.Usage;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import java.util.List;

/** Facts about a whole document's words, as counts that chunks add to and take from. */
public final class WordCounts {
  private static final List<String> ENDINGS = List.of("s", "es", "d", "ed", "ing");

  /** A path that names a language says as much as so many words of it. */
  private static final int WORDS_OF_PATH = 12;

  /** A share is taken of so many words more than there are, so that a short text has a low one. */
  private static final int PADDING = 30;

  private final FileContext file;
  private final Multiset<String> unknownWords = HashMultiset.create();
  private final Multiset<String> skimmedWords = HashMultiset.create();
  private final Multiset<String> proseWords = HashMultiset.create();
  private final Multiset<String> codeWords = HashMultiset.create();
  private final Multiset<String> byLanguage = TreeMultiset.create();
  private int guessedWords;
  private int foreignWords;

  public WordCounts(FileContext file) {
    this.file = file;
    if (!file.language().isEmpty()) {
      byLanguage.add(file.language(), WORDS_OF_PATH);
    }
  }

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

  private void count(CheckedChunk chunk, int sign) {
    for (PendingFinding pending : chunk.pending()) {
      if (pending instanceof PendingSpelling word) {
        change(word.isSkimmed() ? skimmedWords : unknownWords, word.key(), sign);
      }
    }
    for (LanguageGuess guess : chunk.guesses()) {
      change(byLanguage, guess.tag(), sign * guess.words());
      guessedWords += sign * guess.words();
      foreignWords += guess.tag().equals(LanguageGuess.ENGLISH) ? 0 : sign * guess.words();
    }
    for (String word : chunk.proseWords()) {
      change(proseWords, word, sign);
    }
    for (String word : chunk.codeWords()) {
      change(codeWords, word, sign);
    }
  }

  private static void change(Multiset<String> counts, String key, int change) {
    if (change > 0) {
      counts.add(key, change);
    } else {
      counts.remove(key, -change);
    }
  }

  /** Whether the document has that word in its code, or that key of a label. */
  public boolean hasInCode(String key) {
    return codeWords.contains(key);
  }

  /** The language of most of the words whose language could be told. */
  public String mainLanguage() {
    String main = LanguageGuess.ENGLISH;
    for (String tag : byLanguage.elementSet()) {
      main = byLanguage.count(tag) > byLanguage.count(main) ? tag : main;
    }
    return main;
  }

  /** How the document uses a word, and the word that may have been meant. */
  Usage usage(String key, boolean skimmed, String fix) {
    // For a word in prose, a string that has it too is a part of the code.
    int inCode = Math.max(codeWords.count(key), skimmed ? 0 : skimmedWords.count(key));
    boolean stemInCode = false;
    for (String ending : ENDINGS) {
      if (key.endsWith(ending) && key.length() > ending.length() + 2) {
        stemInCode |= codeWords.contains(key.substring(0, key.length() - ending.length()));
      }
    }
    return new Usage(
        Usage.coarse(unknownWords.count(key)),
        Usage.coarse(inCode),
        stemInCode,
        Usage.coarse(proseWords.count(fix)),
        Usage.coarse(codeWords.count(fix)),
        share(unknownWords.size(), proseWords.size()),
        share(foreignWords, guessedWords),
        file);
  }

  private static int share(int part, int whole) {
    return Integer.highestOneBit((int) (256L * part / (whole + PADDING)));
  }
}

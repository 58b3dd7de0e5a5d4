package dev.oiko.lang.guess;

import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.lang.registry.Languages;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a block's language, whether or not that is installed. Each word gives odds for or against
 * English. Another dictionary is loaded only for a block that is plainly not English.
 */
final class LanguageGuesser {
  /** The log odds of a whole block, from which it is taken for English or for something else. */
  private static final double PLAIN_ODDS = 7;

  /** A long block must also have these odds for each word. */
  private static final double MIN_MEAN_ODDS = 0.5;

  /** A language is named if it has so many of the block's words, and more than any other. */
  private static final int MIN_VOTES = 3;

  /** It must also have this share of them. Any text has a few by chance, as lorem ipsum does. */
  private static final double MIN_VOTE_SHARE = 0.25;

  /**
   * Without that, an installed dictionary must accept this share of the words that look foreign.
   */
  private static final double MIN_ACCEPTED_SHARE = 0.65;

  /** So many words tell as much as all. */
  private static final int MAX_WORDS = 100;

  private final Languages languages;

  LanguageGuesser(Languages languages) {
    this.languages = languages;
  }

  LanguageGuess guess(Tokens tokens) {
    WordOrigins origins = WordOrigins.bundled();
    List<String> foreign = new ArrayList<>(0);
    int words = 0;
    double odds = 0;
    for (int token = 0; token < tokens.size() && words < MAX_WORDS; token++) {
      if (tokens.isWord(token)) {
        double own = origins.foreignOdds(tokens.text(token));
        words++;
        odds += own;
        if (own > 0) {
          foreign.add(Apostrophes.straighten(tokens.text(token)));
        }
      }
    }
    if (odds >= Math.max(PLAIN_ODDS, MIN_MEAN_ODDS * words)) {
      return new LanguageGuess(name(foreign, origins), words);
    }
    // A few English words in a translation, such as a product's name, do not make it English.
    boolean isEnglish =
        odds <= -Math.max(foreign.size() <= 1 ? WordOrigins.MAX_ODDS : PLAIN_ODDS, 0.8 * words);
    return isEnglish ? new LanguageGuess(LanguageGuess.ENGLISH, words) : LanguageGuess.NONE;
  }

  private String name(List<String> words, WordOrigins origins) {
    int[] votes = new int[origins.languages().size()];
    Set<String> distinct = new HashSet<>(words);
    for (String word : distinct) {
      for (long bits = origins.languagesOf(Casing.lower(word)); bits != 0; bits &= bits - 1) {
        votes[Long.numberOfTrailingZeros(bits)]++;
      }
    }
    int most = Arrays.stream(votes).max().orElse(0);
    double needed = Math.max(MIN_VOTES, MIN_VOTE_SHARE * distinct.size());
    List<String> leaders =
        IntStream.range(0, votes.length)
            .filter(language -> votes[language] == most && most >= needed)
            .mapToObj(origins.languages()::get)
            .toList();
    // Finnish has few small words, and its dictionary opens at once, so it is always tried.
    Stream<String> tried =
        leaders.isEmpty()
            ? Stream.concat(Stream.of("fi"), withoutCommonWords(origins))
            : Stream.concat(leaders.stream(), Stream.of("fi"));
    return tried
        .filter(tag -> accepts(tag, words))
        .findFirst()
        .orElse(leaders.size() == 1 ? leaders.get(0) : LanguageGuess.UNNAMED);
  }

  /** The installed languages whose common words are not known. */
  private Stream<String> withoutCommonWords(WordOrigins origins) {
    return languages.tags().stream()
        .map(tag -> tag.split("-", 2)[0])
        .distinct()
        .filter(tag -> !tag.equals(LanguageGuess.ENGLISH) && !origins.languages().contains(tag));
  }

  private boolean accepts(String tag, List<String> words) {
    return languages
        .nearest(tag)
        .filter(
            language ->
                words.stream().filter(language.speller()::accepts).count()
                    >= MIN_ACCEPTED_SHARE * words.size())
        .isPresent();
  }
}

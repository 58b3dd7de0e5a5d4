package dev.oiko.lang.guess;

import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.PendingVerdict.Verdict;
import dev.oiko.spelling.Place;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Tokens;
import java.util.List;

/**
 * A speller for a language that was only guessed. Technical text is full of words that a general
 * dictionary lacks, and the guess may be a related language. So a warning needs what it needs in
 * English: a word that nobody is known to use, one slip from a common word, among words that are
 * right. Nothing is sure.
 */
final class WarySpeller implements Speller {
  private static final int MIN_TYPO_LENGTH = 6;
  private static final int AROUND = 8;
  private static final int MIN_RIGHT_AROUND = 3;
  private static final int FIXES_TRIED = 2;

  private final Speller dictionary;
  private final WordOrigins origins = WordOrigins.bundled();

  /** The language's bit among those whose common words are known; 0 if it is not one of them. */
  private final long languageBit;

  /**
   * If so, the dictionary's slow search can be spared. Only Finnish is ever certain without one.
   */
  private final boolean needsCommonFix;

  WarySpeller(Speller dictionary, String tag) {
    this.dictionary = dictionary;
    int index = origins.languages().indexOf(tag);
    this.languageBit = index < 0 ? 0 : 1L << index;
    this.needsCommonFix = languageBit != 0 && !tag.equals("fi");
  }

  @Override
  public PendingVerdict judge(String word, Place place) {
    String lower = Casing.lower(word);
    Casing casing = Casing.of(word);
    if (casing == Casing.UPPER || casing == Casing.MIXED) {
      return usage -> Verdict.FINE;
    } else if (word.length() < MIN_TYPO_LENGTH
        || place.isJoined()
        || place.isQuoted()
        || origins.foreignCost(lower) > 0
        || origins.spread(lower).habit() > 0
        || (needsCommonFix && !origins.isNearCommonWord(lower, languageBit))
        || !standsAmongRightWords(place)) {
      return usage -> Verdict.UNKNOWN;
    }
    PendingVerdict pending = dictionary.judge(word, place);
    return usage -> {
      Verdict verdict = pending.verdict(usage);
      if (verdict.compareTo(Verdict.TYPO) < 0) {
        return verdict;
      }
      boolean otherLanguage =
          languageBit != 0
              && !usage.file().language().isEmpty()
              && !isOwnLanguage(usage.file().language());
      return usage.inProse() == 1
              && !otherLanguage
              && (verdict == Verdict.CERTAIN_TYPO || isSlipFromCommonWord(word))
          ? Verdict.TYPO
          : Verdict.UNKNOWN;
    };
  }

  private boolean isOwnLanguage(String code) {
    return origins.languages().indexOf(code) == Long.numberOfTrailingZeros(languageBit);
  }

  private boolean standsAmongRightWords(Place place) {
    Tokens tokens = place.tokens();
    int right = 0;
    int wrong = 0;
    for (int token = place.token() - AROUND; token <= place.token() + AROUND; token++) {
      if (token != place.token() && tokens.isWord(token)) {
        String other = Apostrophes.straighten(tokens.text(token));
        if (accepts(other)) {
          right++;
        } else if (Casing.of(other) == Casing.LOWER && origins.foreignOdds(other) > 0) {
          wrong++;
        }
      }
    }
    return right >= MIN_RIGHT_AROUND && 6 * wrong <= right;
  }

  /** A slip at the very end of a word is more often a form that the dictionary lacks. */
  private boolean isSlipFromCommonWord(String word) {
    String typed = Casing.lower(word);
    for (Suggestion suggestion : suggest(word, Neighbours.NONE, FIXES_TRIED)) {
      String fix = Casing.lower(suggestion.text());
      if (Spellings.distance(typed, fix) == 1
          && typed.charAt(0) == fix.charAt(0)
          && !typed.startsWith(fix)
          && !fix.startsWith(typed)
          && (languageBit == 0 || (origins.languagesOf(fix) & languageBit) != 0)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean accepts(String word) {
    return dictionary.accepts(word);
  }

  @Override
  public List<Suggestion> suggest(String word, Neighbours neighbours, int limit) {
    return dictionary.suggest(word, neighbours, limit);
  }

  @Override
  public List<String> stems(String word) {
    return dictionary.stems(word);
  }

  @Override
  public List<String> complete(String prefix, int limit) {
    return dictionary.complete(prefix, limit);
  }

  @Override
  public boolean splitsAtHyphens() {
    return dictionary.splitsAtHyphens();
  }
}

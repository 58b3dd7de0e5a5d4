package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Features;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the evidence that lies in a word's own letters. Words are folded. It is thread-safe. */
record WordExaminer(Acceptor words, WordOrigins origins, WordFormation formation) {
  /** Takes the word's entry, if it is in the dictionary. */
  Features<TypoFeature> describe(String word, Acceptor.@Nullable Entry listed) {
    Features<TypoFeature> features = new Features<>(TypoFeature.class);
    features.set(TypoFeature.LENGTH, Math.log(word.length()));
    features.set(TypoFeature.VERY_SHORT, Math.max(0, 6 - word.length()));
    features.set(TypoFeature.NO_VOWEL, word.chars().noneMatch(Spellings::isVowel));
    features.set(TypoFeature.DRAWN_OUT, isDrawnOut(word));
    features.set(
        TypoFeature.LETTER_COST_PER_LETTER, origins.letterCost(word) / 100.0 / (word.length() + 1));
    features.set(
        TypoFeature.FOREIGN_LETTERS, Math.max(-8, Math.min(8, origins.foreignLetterOdds(word))));
    double abroad = origins.foreignCost(word);
    features.set(TypoFeature.COMMON_ABROAD, abroad == 0 ? 0 : 13 - abroad);
    int nearest = origins.nearestCost(word);
    features.set(TypoFeature.NEAR_A_WORD, nearest < WordOrigins.NOT_NEAR);
    features.set(TypoFeature.NEAR_A_COMMON_WORD, WordOrigins.NOT_NEAR - nearest);
    WordOrigins.Spread spread = origins.spread(word);
    features.set(TypoFeature.PACKAGES_IN_PROSE, spread.small());
    features.set(TypoFeature.PACKAGES_WITH_CAPITALS, spread.capitalized());
    features.set(TypoFeature.PACKAGES_IN_CODE, spread.inCode());
    features.set(TypoFeature.PACKAGES_BY_HABIT, spread.habit());
    features.set(TypoFeature.STEM_PACKAGES, formation.habitOfStem(word));
    features.set(TypoFeature.INFLECTED_WORD, formation.isInflection(word));
    if (listed == null) {
      formation.describe(word, features);
      features.set(
          TypoFeature.KNOWN_IN_OTHER_CASE, words.inAnyCase(word.toUpperCase(Locale.ROOT)) != null);
    } else {
      features.set(TypoFeature.LISTED, true);
      features.set(TypoFeature.LISTED_COST, listed.cost() / 100.0 - 13);
      features.set(TypoFeature.LISTED_AS_JARGON, listed.has(EnglishData.JARGON));
    }
    return features;
  }

  /** Whether it has a letter four times in a row. */
  private static boolean isDrawnOut(String word) {
    int run = 1;
    for (int at = 1; at < word.length() && run < 4; at++) {
      run = word.charAt(at) == word.charAt(at - 1) ? run + 1 : 1;
    }
    return run == 4;
  }
}

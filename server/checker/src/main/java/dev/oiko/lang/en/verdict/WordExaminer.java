package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Features;
import dev.oiko.text.Casing;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the evidence that lies in a word's own letters. Words are folded. It is thread-safe. */
public final class WordExaminer {
  /** Stands in when no word is near. */
  private static final Candidate FAR_AWAY =
      new Candidate("", 1800, 1400, Candidate.Origin.WORD_LISTS);

  /** The cost up to which a word is of the kind of "of" and "the". */
  private static final int SMALL_WORD_COST = 620;

  private final Acceptor words;

  private final WordOrigins origins;
  private final WordFit fit;
  private final WordFormation formation;

  public WordExaminer(Acceptor words, WordOrigins origins, WordFit fit) {
    this.words = words;

    this.origins = origins;
    this.fit = fit;
    this.formation = new WordFormation(words, origins);
  }

  /** All that can be told without a search. Takes the word's entry, if it is in the dictionary. */
  public Features<TypoFeature> describe(String word, Acceptor.@Nullable Entry listed) {
    Features<TypoFeature> features = new Features<>(TypoFeature.class);
    features.set(TypoFeature.LENGTH, Math.log(word.length()));
    features.set(TypoFeature.VERY_SHORT, Math.max(0, 6 - word.length()));
    features.set(TypoFeature.NO_VOWEL, word.chars().noneMatch(Spellings::isVowel));
    features.set(
        TypoFeature.LETTER_COST_PER_LETTER, nats(origins.letterCost(word)) / (word.length() + 1));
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
      features.set(TypoFeature.COMPOUND, formation.isCompound(word));
      features.set(TypoFeature.PREFIXED, formation.isPrefixed(word));
      features.set(TypoFeature.SUFFIXED, formation.isSuffixed(word));
      features.set(TypoFeature.INFLECTED_JARGON, formation.isInflectedJargon(word));
      features.set(
          TypoFeature.KNOWN_IN_OTHER_CASE, words.inAnyCase(word.toUpperCase(Locale.ROOT)) != null);
    } else {
      features.set(TypoFeature.LISTED, true);
      features.set(TypoFeature.LISTED_COST, nats(listed.cost()) - 13);
      features.set(TypoFeature.LISTED_AS_JARGON, listed.has(EnglishData.JARGON));
    }
    return features;
  }

  /** How the word compares with its best candidate, if it has one. */
  public NearestWord compare(
      String word, Acceptor.@Nullable Entry listed, @Nullable Candidate best) {
    Features<TypoFeature> features = new Features<>(TypoFeature.class);
    Candidate candidate = best == null ? FAR_AWAY : best;
    String meant = Spellings.fold(candidate.text());
    int letterCost = origins.letterCost(word);
    boolean irregular = candidate.origin() == Candidate.Origin.IRREGULAR_FORMS;
    features.set(TypoFeature.NO_CANDIDATE, best == null);
    features.set(TypoFeature.EDIT_COST, nats(candidate.editCost()));
    features.set(TypoFeature.EDIT_COST_PER_LETTER, nats(candidate.editCost()) / word.length());
    features.set(TypoFeature.CANDIDATE_COST, nats(candidate.wordCost()));
    features.set(TypoFeature.IRREGULAR_FORM, irregular);
    features.set(TypoFeature.UNLIKE_A_WORD, Math.min(15, nats(letterCost - candidate.cost())));
    features.set(
        TypoFeature.LISTED_MARGIN, listed == null ? 0 : nats(listed.cost() - candidate.cost()));
    if (candidate.isSplit()) {
      String[] parts = meant.split(" ", -1);
      features.set(TypoFeature.TWO_WORDS, true);
      features.set(TypoFeature.TWO_WORDS_ONE_SMALL, isSmallWord(parts[0]) || isSmallWord(parts[1]));
      features.set(TypoFeature.TWO_WORDS_AFFINITY, fit.affinity(parts[0], parts[1]));
    } else if (best != null) {
      features.set(TypoFeature.SEVERAL_EDITS, Math.max(0, Spellings.distance(word, meant) - 1));
      features.set(TypoFeature.CANDIDATE_IS_JARGON, best.jargon());
      features.set(TypoFeature.CANDIDATE_IS_NAME, Casing.of(best.text()) != Casing.LOWER);
      features.set(TypoFeature.SAME_FIRST_LETTER, word.charAt(0) == meant.charAt(0));
      features.set(
          TypoFeature.SAME_LAST_LETTER, word.endsWith(meant.substring(meant.length() - 1)));
      features.set(TypoFeature.SAME_SOUND, Spellings.sound(word).equals(Spellings.sound(meant)));
      features.set(TypoFeature.SAME_LETTERS, Spellings.areAnagrams(word, meant));
      features.set(
          TypoFeature.SAME_CONSONANTS, Spellings.skeleton(word).equals(Spellings.skeleton(meant)));
      features.set(TypoFeature.CLIPPED, meant.startsWith(word));
      features.set(TypoFeature.LETTER_IN_FRONT, word.endsWith(meant));
      features.set(TypoFeature.LETTER_BEHIND, word.startsWith(meant));
      features.set(TypoFeature.SHORTER, meant.length() - word.length());
      features.set(
          TypoFeature.ODDER_THAN_CANDIDATE,
          Math.min(10, nats(letterCost - origins.letterCost(meant))));
    }
    return new NearestWord(features, best, !irregular && formation.isOtherVerb(word, meant));
  }

  private boolean isSmallWord(String word) {
    Acceptor.Entry entry = words.exact(word);
    return entry != null && entry.cost() <= SMALL_WORD_COST;
  }

  private static double nats(int cost) {
    return cost / 100.0;
  }
}

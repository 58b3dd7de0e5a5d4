package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Features;
import dev.oiko.text.Casing;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link WordTraits} of a word. */
public final class WordExaminer {
  /** Stands in when no word is near. */
  private static final Candidate FAR_AWAY =
      new Candidate("", 1800, 1400, Candidate.Origin.WORD_LISTS);

  // A slip is cheap if it and its word cost no more than these, and the word is not short.
  private static final int CHEAP_EDIT_COST = 480;
  private static final int COMMON_WORD_COST = 1200;
  private static final int MIN_CHEAP_SLIP_LENGTH = 6;

  /** The cost up to which a word is of the kind of "of" and "the". */
  private static final int SMALL_WORD_COST = 620;

  private final Acceptor words;
  private final LetterModel letters;
  private final WordFormation formation;

  public WordExaminer(Acceptor words, LetterModel letters) {
    this.words = words;
    this.letters = letters;
    this.formation = new WordFormation(words);
  }

  /** Takes a folded word, its entry if it is in the dictionary, and its best candidate if any. */
  public WordTraits examine(
      String word, Acceptor.@Nullable Entry listed, @Nullable Candidate best) {
    Features<TypoFeature> features = new Features<>(TypoFeature.class);
    Candidate candidate = best == null ? FAR_AWAY : best;
    int letterCost = letters.cost(word);
    features.set(TypoFeature.BIAS, true);
    features.set(TypoFeature.NO_CANDIDATE, best == null);
    features.set(TypoFeature.EDIT_COST, nats(candidate.editCost()));
    features.set(TypoFeature.HIGH_EDIT_COST, Math.max(0, nats(candidate.editCost()) - 5));
    features.set(TypoFeature.EDIT_COST_PER_LETTER, nats(candidate.editCost()) / word.length());
    features.set(
        TypoFeature.SHORT_FOR_COMMON_WORD,
        word.length() <= 4 ? Math.max(0, 9 - nats(candidate.wordCost())) : 0);
    features.set(TypoFeature.CANDIDATE_COST, nats(candidate.wordCost()));
    features.set(TypoFeature.HIGH_CANDIDATE_COST, Math.max(0, nats(candidate.wordCost()) - 11));
    features.set(TypoFeature.UNLIKE_A_WORD, Math.min(15, nats(letterCost - candidate.cost())));
    features.set(TypoFeature.LETTER_COST_PER_LETTER, nats(letterCost) / (word.length() + 1));
    if (best != null) {
      compare(word, letterCost, best, features);
    }
    features.set(TypoFeature.VERY_SHORT, Math.max(0, 5 - word.length()));
    features.set(TypoFeature.SHORT, Math.max(0, 8 - word.length()));
    features.set(TypoFeature.NO_VOWEL, word.chars().noneMatch(Spellings::isVowel));
    if (listed == null) {
      describeFormation(word, candidate, features);
    } else {
      features.set(TypoFeature.LISTED, true);
      features.set(TypoFeature.LISTED_MARGIN, nats(listed.cost() - candidate.cost()));
      features.set(TypoFeature.LISTED_AS_JARGON, listed.has(EnglishData.JARGON));
      features.set(TypoFeature.LISTED_INFLECTION, formation.isInflection(word));
    }
    boolean cheapSlip =
        listed == null
            && !candidate.isSplit()
            && !candidate.text().startsWith(word)
            && word.length() >= MIN_CHEAP_SLIP_LENGTH
            && candidate.editCost() <= CHEAP_EDIT_COST
            && candidate.wordCost() <= COMMON_WORD_COST;
    return new WordTraits(
        features,
        best,
        cheapSlip,
        listed != null,
        candidate.origin() != Candidate.Origin.IRREGULAR_FORMS
            && formation.isOtherVerb(word, Spellings.fold(candidate.text())));
  }

  private void describeFormation(String word, Candidate candidate, Features<TypoFeature> features) {
    boolean compound = formation.isCompound(word);
    boolean prefixed = formation.isPrefixed(word);
    boolean suffixed = formation.isSuffixed(word);
    boolean inflected = formation.isInflectedJargon(word);
    boolean coined = compound || prefixed || suffixed || inflected;
    features.set(TypoFeature.COMPOUND, compound);
    features.set(TypoFeature.PREFIXED, prefixed);
    features.set(TypoFeature.SUFFIXED, suffixed);
    features.set(TypoFeature.INFLECTED_JARGON, inflected);
    features.set(TypoFeature.COINED, coined);
    features.set(TypoFeature.COINED_AND_FAR, coined && nats(candidate.editCost()) > 5);
    features.set(
        TypoFeature.KNOWN_IN_OTHER_CASE, words.inAnyCase(word.toUpperCase(Locale.ROOT)) != null);
  }

  private void compare(
      String word, int letterCost, Candidate best, Features<TypoFeature> features) {
    String meant = Spellings.fold(best.text());
    if (best.isSplit()) {
      features.set(TypoFeature.TWO_WORDS, true);
      features.set(
          TypoFeature.TWO_WORDS_ONE_SMALL,
          Stream.of(best.text().split(" ", -1)).anyMatch(this::isSmallWord));
      return;
    }
    features.set(TypoFeature.SEVERAL_EDITS, Spellings.distance(word, meant) > 1);
    features.set(TypoFeature.CANDIDATE_IS_JARGON, best.jargon());
    features.set(TypoFeature.CANDIDATE_IS_NAME, Casing.of(best.text()) != Casing.LOWER);
    features.set(TypoFeature.SAME_FIRST_LETTER, word.charAt(0) == meant.charAt(0));
    features.set(TypoFeature.SAME_SOUND, Spellings.sound(word).equals(Spellings.sound(meant)));
    features.set(TypoFeature.SAME_LETTERS, Spellings.areAnagrams(word, meant));
    features.set(TypoFeature.CLIPPED, meant.startsWith(word));
    features.set(TypoFeature.LETTER_IN_FRONT, word.endsWith(meant));
    features.set(
        TypoFeature.ODDER_THAN_CANDIDATE, Math.min(10, nats(letterCost - letters.cost(meant))));
  }

  private boolean isSmallWord(String word) {
    Acceptor.Entry entry = words.exact(word);
    return entry != null && entry.cost() <= SMALL_WORD_COST;
  }

  private static double nats(int cost) {
    return cost / 100.0;
  }
}

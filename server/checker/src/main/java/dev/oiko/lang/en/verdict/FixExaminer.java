package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.lang.en.suggest.Candidate.Origin;
import dev.oiko.lang.en.suggest.RankFeature;
import dev.oiko.lang.en.suggest.Ranker.Ranked;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.Usage;
import dev.oiko.text.Casing;
import java.util.Arrays;
import java.util.List;

/** Finds the evidence that lies in how a word compares with its best candidate. Thread-safe. */
record FixExaminer(Acceptor words, WordOrigins origins, WordFormation formation, WordFit fit) {
  /** Stands in when no word is near. */
  private static final Candidate FAR_AWAY = new Candidate("", 1800, 1400, Origin.WORD_LISTS);

  private static final List<TypoFeature> COINAGES =
      List.of(
          TypoFeature.INFLECTED_WORD,
          TypoFeature.INFLECTED_JARGON,
          TypoFeature.COINED_VERB,
          TypoFeature.SUFFIXED,
          TypoFeature.PREFIXED,
          TypoFeature.COMPOUND);
  private static final List<TypoFeature> COMMON_SLIPS =
      List.of(TypoFeature.DOUBLING, TypoFeature.SAME_LETTERS, TypoFeature.IRREGULAR_FORM);

  /** Takes the candidates, best first, and adds to the features. */
  void describe(
      String written,
      List<Ranked> ranked,
      Surroundings around,
      Usage usage,
      Features<TypoFeature> features) {
    String word = Spellings.fold(written);
    Candidate best = ranked.isEmpty() ? FAR_AWAY : ranked.get(0).candidate();
    String meant = Spellings.fold(best.text());
    Acceptor.Entry listed = words.inAnyCase(written);
    features.set(TypoFeature.NO_CANDIDATE, ranked.isEmpty());
    features.set(TypoFeature.EDIT_COST, best.editCost() / 100.0);
    features.set(TypoFeature.EDIT_COST_PER_LETTER, best.editCost() / 100.0 / word.length());
    features.set(TypoFeature.CANDIDATE_COST, best.wordCost() / 100.0);
    features.set(
        TypoFeature.UNLIKE_A_WORD, Math.min(15, (origins.letterCost(word) - best.cost()) / 100.0));
    features.set(
        TypoFeature.LISTED_MARGIN, listed == null ? 0 : (listed.cost() - best.cost()) / 100.0);
    if (ranked.isEmpty()) {
      return;
    }
    double share = ranked.get(0).share();
    features.set(TypoFeature.CANDIDATE_SHARE, Math.log((share + 0.002) / (1.002 - share)));
    features.set(
        TypoFeature.RUNNER_UP, ranked.size() < 2 ? -7 : Math.log(ranked.get(1).share() + 0.001));
    features.set(TypoFeature.IRREGULAR_FORM, best.origin() == Origin.IRREGULAR_FORMS);
    features.set(TypoFeature.PARTED, best.origin() == Origin.PARTING);
    features.set(TypoFeature.CANDIDATE_IS_JARGON, best.jargon());
    features.set(TypoFeature.CANDIDATE_IS_HABIT, best.text().equalsIgnoreCase(usage.nearHabit()));
    features.set(
        TypoFeature.CANDIDATE_ONLY_HERE,
        best.origin() == Origin.DOCUMENT && words.inAnyCase(best.text()) == null);
    features.set(TypoFeature.CANDIDATE_IS_NAME, Casing.of(best.text()) != Casing.LOWER);
    features.set(
        TypoFeature.SAME_CAPITALS,
        Casing.of(written) != Casing.LOWER && Casing.of(best.text()) == Casing.of(written));
    features.set(TypoFeature.SET_AGAINST_FIX, around.linked().contains(meant));
    if (best.isSplit()) {
      String[] parts = meant.split(" ", -1);
      features.set(TypoFeature.TWO_WORDS, true);
      features.set(
          TypoFeature.TWO_WORDS_ONE_SMALL,
          formation.isSmallWord(parts[0]) || formation.isSmallWord(parts[1]));
      features.set(TypoFeature.TWO_WORDS_AFFINITY, fit.affinity(parts[0], parts[1]));
    } else {
      compareLetters(word, meant, features);
    }
    if (!around.neighbours().before().isEmpty()) {
      double before = ranked.get(0).features().get(RankFeature.FITS_BEFORE);
      double after = ranked.get(0).features().get(RankFeature.FITS_AFTER);
      features.set(TypoFeature.FITS_BEFORE, before);
      features.set(TypoFeature.FITS_AFTER, after);
      features.set(TypoFeature.FITS_BOTH, Math.min(before, after));
      features.set(TypoFeature.FIX_IN_PROSE, Math.log1p(usage.fixInProse()));
      features.set(TypoFeature.FIX_IN_CODE, Math.log1p(usage.fixInCode()));
    }
  }

  private void compareLetters(String word, String meant, Features<TypoFeature> features) {
    int distance = Spellings.distance(word, meant);
    features.set(TypoFeature.ONLY_CASE_OR_ACCENTS, distance == 0);
    features.set(
        TypoFeature.ONLY_APOSTROPHE,
        distance > 0 && word.replace("'", "").equals(meant.replace("'", "")));
    features.set(TypoFeature.SEVERAL_EDITS, Math.max(0, distance - 1));
    features.set(TypoFeature.SAME_FIRST_LETTER, word.charAt(0) == meant.charAt(0));
    features.set(TypoFeature.SAME_LAST_LETTER, word.endsWith(meant.substring(meant.length() - 1)));
    features.set(TypoFeature.SAME_SOUND, Spellings.sound(word).equals(Spellings.sound(meant)));
    features.set(TypoFeature.SAME_LETTERS, distance > 0 && Spellings.areAnagrams(word, meant));
    features.set(
        TypoFeature.SAME_CONSONANTS,
        distance > 0 && Spellings.skeleton(word).equals(Spellings.skeleton(meant)));
    features.set(TypoFeature.CLIPPED, distance > 0 && meant.startsWith(word));
    features.set(
        TypoFeature.LETTER_IN_FRONT,
        word.length() > Math.max(1, meant.length())
            && word.charAt(0) != meant.charAt(0)
            && word.charAt(1) == meant.charAt(0));
    features.set(TypoFeature.LETTER_BEHIND, distance > 0 && word.startsWith(meant));
    features.set(
        TypoFeature.DOUBLING,
        distance > 0 && Spellings.undoubled(word).equals(Spellings.undoubled(meant)));
    features.set(
        TypoFeature.SLIP_PLACE,
        (double) Arrays.mismatch(word.toCharArray(), meant.toCharArray()) / word.length());
    features.set(TypoFeature.SHORTER, meant.length() - word.length());
    features.set(
        TypoFeature.ODDER_THAN_CANDIDATE,
        Math.min(10, (origins.letterCost(word) - origins.letterCost(meant)) / 100.0));
    features.set(TypoFeature.COINED_VERB, formation.isOtherVerb(word, meant));
    features.set(
        TypoFeature.COINED_FORM,
        (holdsAny(COINAGES, features) || features.get(TypoFeature.STEM_PACKAGES) > 1)
            && !holdsAny(COMMON_SLIPS, features));
    features.set(TypoFeature.CLASSICAL_FIX, formation.isClassicalPlural(meant));
  }

  private static boolean holdsAny(List<TypoFeature> signs, Features<TypoFeature> features) {
    return signs.stream().anyMatch(sign -> features.get(sign) > 0);
  }
}

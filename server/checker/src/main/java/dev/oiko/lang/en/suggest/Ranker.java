package dev.oiko.lang.en.suggest;

import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.Neighbours;
import dev.oiko.text.Casing;
import java.util.ArrayList;
import java.util.List;

/** Puts candidates in order, with a log-linear model. */
public final class Ranker {
  /** A candidate with what is known of it, and its share of the probability among its rivals. */
  public record Ranked(Candidate candidate, Features<RankFeature> features, double share) {}

  private static final List<String> INFLECTIONS = List.of("s", "ed", "ing", "ly");

  /** About the size of a whole score, so that its weight is of the size of the others. */
  private static final double NONE_OF_THESE_SCALE = 20;

  private final Features<RankFeature> weights;
  private final WordFit fit;

  public Ranker(Features<RankFeature> weights, WordFit fit) {
    this.weights = weights;
    this.fit = fit;
  }

  /** The features of the chance that the word that was meant is not among the candidates. */
  public static Features<RankFeature> noneOfThese() {
    Features<RankFeature> features = new Features<>(RankFeature.class);
    features.set(RankFeature.NONE_OF_THESE, NONE_OF_THESE_SCALE);
    return features;
  }

  /** The candidates for a word, best first. The word itself is left out. */
  public List<Ranked> rank(String word, List<Candidate> candidates, Neighbours neighbours) {
    Casing casing = Casing.of(word);
    String typed = Spellings.fold(word);
    String sound = Spellings.sound(typed);
    List<Ranked> scored = new ArrayList<>();
    double total = Math.exp(weights.dot(noneOfThese()));
    for (Candidate candidate : candidates) {
      if (!casing.applyTo(candidate.text()).equals(word)) {
        Features<RankFeature> features = features(typed, sound, candidate, neighbours);
        features.set(
            RankFeature.ADDS_CAPITAL,
            casing == Casing.LOWER && Casing.of(candidate.text()) != Casing.LOWER);
        double odds = Math.exp(weights.dot(features));
        scored.add(new Ranked(candidate, features, odds));
        total += odds;
      }
    }
    List<Ranked> ranked = new ArrayList<>();
    for (Ranked one : scored) {
      ranked.add(new Ranked(one.candidate, one.features, one.share / total));
    }
    ranked.sort((a, b) -> Double.compare(b.share, a.share));
    return ranked;
  }

  private Features<RankFeature> features(
      String typed, String sound, Candidate candidate, Neighbours neighbours) {
    String meant = Spellings.fold(candidate.text());
    double editCost = candidate.editCost() / 100.0;
    double wordCost = candidate.wordCost() / 100.0;
    Features<RankFeature> features = new Features<>(RankFeature.class);
    features.set(RankFeature.EDIT_COST, editCost);
    features.set(RankFeature.HIGH_EDIT_COST, Math.max(0, editCost - 8));
    features.set(RankFeature.WORD_COST, wordCost);
    features.set(RankFeature.HIGH_WORD_COST, Math.max(0, wordCost - 14));
    features.set(RankFeature.LOW_WORD_COST, Math.max(0, 8 - wordCost));
    features.set(RankFeature.JARGON, candidate.jargon());
    features.set(
        RankFeature.IRREGULAR_FORM, candidate.origin() == Candidate.Origin.IRREGULAR_FORMS);
    int space = meant.indexOf(' ');
    features.set(RankFeature.LENGTH, Math.log(meant.length()));
    features.set(RankFeature.TWO_WORDS, space >= 0);
    features.set(
        RankFeature.FITS_BEFORE,
        fit.affinity(neighbours.before(), space < 0 ? meant : meant.substring(0, space)));
    features.set(
        RankFeature.FITS_AFTER, fit.affinity(meant.substring(space + 1), neighbours.after()));
    // How alike the letters are says nothing of a candidate that was not found by its letters.
    if (space < 0 && candidate.origin() != Candidate.Origin.IRREGULAR_FORMS) {
      int distance = Spellings.distance(typed, meant);
      int soundDistance = Spellings.distance(sound, Spellings.sound(meant));
      boolean sameSound = soundDistance == 0;
      features.set(RankFeature.SOUND_DISTANCE, soundDistance);
      features.set(RankFeature.COMMON_START, Spellings.commonStart(typed, meant));
      features.set(RankFeature.COMMON_END, Spellings.commonStart(reversed(typed), reversed(meant)));
      features.set(RankFeature.DISTANCE, distance);
      features.set(RankFeature.RELATIVE_DISTANCE, (double) distance / typed.length());
      features.set(RankFeature.LONGER, Math.max(0, meant.length() - typed.length()));
      features.set(RankFeature.SHORTER, Math.max(0, typed.length() - meant.length()));
      features.set(RankFeature.SAME_FIRST_LETTER, typed.charAt(0) == meant.charAt(0));
      features.set(
          RankFeature.SAME_LAST_LETTER,
          typed.charAt(typed.length() - 1) == meant.charAt(meant.length() - 1));
      features.set(RankFeature.SAME_INFLECTION, inflection(typed).equals(inflection(meant)));
      features.set(
          RankFeature.SAME_CONSONANTS, Spellings.skeleton(typed).equals(Spellings.skeleton(meant)));
      features.set(RankFeature.SAME_LETTERS, Spellings.areAnagrams(typed, meant));
      features.set(RankFeature.SAME_SOUND, sameSound);
      features.set(RankFeature.SAME_SOUND_DESPITE_EDITS, sameSound ? Math.max(0, editCost - 8) : 0);
    }
    return features;
  }

  private static String reversed(String word) {
    return new StringBuilder(word).reverse().toString();
  }

  private static String inflection(String word) {
    for (String ending : INFLECTIONS) {
      if (word.endsWith(ending)) {
        return ending;
      }
    }
    return "";
  }
}

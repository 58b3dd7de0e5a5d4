package dev.oiko.lang.fi.spelling;

import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.SuggestionSearch.Bounds;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.lang.fi.morphology.Morphology;
import dev.oiko.lang.fi.morphology.WordAnalysis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Searches the morphology for the words that a string may be a slip from. It is thread-safe. */
public final class Suggester {
  /** A word in its own case. Costs are -100 ln p. */
  record Candidate(String text, int editCost, int wordCost) {
    int cost() {
      return editCost + wordCost;
    }
  }

  /** Any one slip, or two of the commonest. */
  private static final Bounds NEAR = new Bounds(Integer.MAX_VALUE, 900, 120_000, 1000);

  /** Two slips. The steps bound the time, and the beam spends them on the whole word. */
  private static final Bounds FAR = new Bounds(Integer.MAX_VALUE, 1500, 400_000, 1150);

  private static final int MAX_CANDIDATES = 300;

  /** A further word must be likelier than the best by its extra slips, which few are past this. */
  private static final int MAX_EXTRA_EDIT_COST = 700;

  // Without these, the search would drown in the words that can be built but never are.
  private static final int COMPOUND_COST = 600;
  private static final int DERIVATION_COST = 100;

  private static final int MISSING_CAPITAL_COST = 500;
  private static final int MISSING_SPACE_COST = 600;

  private final Morphology morphology;
  private final MorphemeCosts morphs;

  @SuppressWarnings("ThreadLocalUsage") // Each dictionary needs its own, and lives as long as it.
  private final ThreadLocal<SuggestionSearch> searches;

  public Suggester(
      Transducer words, Morphology morphology, Transducer errors, MorphemeCosts morphs) {
    this.morphology = morphology;
    this.morphs = morphs;
    var model =
        SuggestionSearch.Model.ofAnalyser(
            errors,
            words,
            tag -> tag.equals("[Bc]") ? COMPOUND_COST : tag.equals("[Xj]") ? DERIVATION_COST : 0);
    this.searches = ThreadLocal.withInitial(() -> new SuggestionSearch(model));
  }

  /** The likeliest word that is near enough to make this one a typo. */
  Optional<Candidate> nearest(String word) {
    return find(word, NEAR).stream().findFirst();
  }

  /** All that are worth offering, best first. */
  List<Candidate> all(String word) {
    return find(word, FAR);
  }

  private List<Candidate> find(String word, Bounds bounds) {
    String typed = Letters.lower(word);
    boolean capital = Letters.isUpper(word.charAt(0));
    List<Candidate> found = new ArrayList<>();
    SuggestionSearch search = searches.get();
    search.start(typed, bounds);
    for (int count = 0; count < MAX_CANDIDATES && search.next(); count++) {
      List<Candidate> readings = candidates(search.word(), search.editCost(), capital);
      if (!readings.isEmpty() && !isFragment(search.word(), typed)) {
        found.addAll(readings);
        search.limitCost(search.cost() + MAX_EXTRA_EDIT_COST);
      }
    }
    addSplits(typed, capital, found);
    found.sort(Comparator.comparingInt(Candidate::cost).thenComparing(Candidate::text));
    return found;
  }

  /** The morphology takes a hyphen at either end of nearly anything. */
  private static boolean isFragment(String word, String typed) {
    return (word.startsWith("-") && !typed.startsWith("-"))
        || (word.endsWith("-") && !typed.endsWith("-"));
  }

  /** The lower-case word in each of its cases. Its analyses add up to its probability. */
  private List<Candidate> candidates(String word, int editCost, boolean typedCapital) {
    Map<String, Double> probabilities = new HashMap<>(2);
    for (WordAnalysis reading : morphology.analyze(word)) {
      probabilities.merge(
          reading.pattern().applyTo(word),
          Math.exp(-morphs.cost(MorphemeCosts.events(reading)) / 100.0),
          Double::sum);
    }
    List<Candidate> candidates = new ArrayList<>();
    probabilities.forEach(
        (text, probability) -> {
          int caseCost =
              !typedCapital && Letters.hasUpper(text, 0) && editCost > 0 ? MISSING_CAPITAL_COST : 0;
          candidates.add(
              new Candidate(
                  text,
                  editCost + caseCost,
                  (int) (-100 * Math.log(Math.max(probability, Double.MIN_NORMAL)))));
        });
    return candidates;
  }

  private void addSplits(String typed, boolean capital, List<Candidate> found) {
    for (int split = 2; split <= typed.length() - 2; split++) {
      String second = typed.substring(typed.charAt(split) == '-' ? split + 1 : split);
      for (Candidate left :
          typed.charAt(split - 1) == '-'
              ? List.<Candidate>of()
              : candidates(typed.substring(0, split), MISSING_SPACE_COST, capital)) {
        for (Candidate right : candidates(second, 1, false)) {
          found.add(
              new Candidate(
                  left.text + " " + right.text,
                  left.editCost + right.editCost,
                  left.wordCost + right.wordCost));
        }
      }
    }
  }
}

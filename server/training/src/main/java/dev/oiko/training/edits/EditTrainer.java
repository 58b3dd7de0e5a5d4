package dev.oiko.training.edits;

import static dev.oiko.dictionaries.edits.ErrorModel.LETTERS;

import dev.oiko.dictionaries.Costs;
import dev.oiko.dictionaries.edits.Edit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Learns what edits cost from misspellings, after Brill and Moore: the probability that a piece of
 * a misspelled word is typed as another piece.
 *
 * <p>Each estimate is drawn towards that of the same edit with less context, and in the end towards
 * its kind of {@link Slip}. An edit with context is kept only if different words show it, so the
 * model cannot remember pairs.
 */
public final class EditTrainer {
  /** The most steps of an alignment that one edit spans. */
  private static final int MAX_STEPS = 4;

  private static final int MIN_WORDS = 2;

  /** How many sightings the fallback estimate is worth. */
  private static final double FALLBACK_WEIGHT = 3.5;

  /** An edit that is not this much likelier than its parts is not worth its arcs. */
  private static final double MIN_GAIN = 1.25;

  /** How often each piece occurs in the words that were meant. */
  private final Map<String, Integer> chances = new HashMap<>();

  private final Map<Edit, Integer> sightings = new HashMap<>();
  private final Map<Edit, Set<String>> witnesses = new HashMap<>();
  private final Map<Slip, Double> slipRates = new EnumMap<>(Slip.class);
  private final Map<Edit, Double> probabilities = new HashMap<>();

  private EditTrainer() {}

  /** Takes the table to write, and then files of pairs. */

  /** The cost of every single edit, and of the larger ones that the pairs bear out. */
  public static Map<Edit, Integer> train(List<Misspelling> pairs) {
    if (pairs.isEmpty()) {
      throw new IllegalArgumentException("there are no pairs to learn from");
    }
    EditTrainer trainer = new EditTrainer();
    pairs.forEach(trainer::count);
    List<Edit> slips = allSlips();
    trainer.estimateSlipRates(slips);
    Map<Edit, Integer> costs = new HashMap<>();
    for (Edit edit : slips) {
      // A slip of three letters is only worth its arcs if words have those letters.
      boolean large = Math.max(edit.meant().length(), edit.typed().length()) == 3;
      if (!large || trainer.chances.getOrDefault(edit.meant(), 0) >= MIN_WORDS) {
        costs.put(edit, Costs.of(trainer.probability(edit)));
      }
    }
    for (Edit edit : trainer.sightings.keySet()) {
      if (trainer.isAttested(edit)
          && trainer.probability(edit) > MIN_GAIN * trainer.fromParts(edit)) {
        costs.put(edit, Costs.of(trainer.probability(edit)));
      }
    }
    return costs;
  }

  private void count(Misspelling pair) {
    String meant = "^" + pair.meant() + "$";
    chances.merge("", meant.length() - 1, Integer::sum);
    for (int start = 0; start < meant.length(); start++) {
      for (int end = start + 1; end <= Math.min(meant.length(), start + 2 * MAX_STEPS); end++) {
        chances.merge(meant.substring(start, end), 1, Integer::sum);
      }
    }
    List<Edit> steps = new ArrayList<>(Alignment.of(pair.meant(), pair.typed()));
    steps.add(0, new Edit("^", "^"));
    steps.add(new Edit("$", "$"));
    for (int first = 0; first < steps.size(); first++) {
      Edit edit = new Edit("", "");
      for (Edit step : steps.subList(first, Math.min(steps.size(), first + MAX_STEPS))) {
        edit = edit.then(step);
        if (edit.changes() && !edit.meant().equals(meant)) {
          sightings.merge(edit, 1, Integer::sum);
          witnesses.computeIfAbsent(edit, unused -> new HashSet<>()).add(stem(pair.meant()));
        }
      }
    }
  }

  /** The forms of one word count as one witness. */
  private static String stem(String word) {
    return word.substring(0, Math.min(word.length(), 5));
  }

  private static List<Edit> allSlips() {
    List<String> letters = LETTERS.chars().mapToObj(Character::toString).toList();
    Set<Edit> edits = new LinkedHashSet<>();
    for (String a : letters) {
      Collections.addAll(edits, new Edit(a, ""), new Edit("", a), new Edit(a + a, a));
      for (String b : letters) {
        Collections.addAll(
            edits, new Edit(a, b), new Edit(a + b, b + a), new Edit(a, a + b), new Edit(a, b + a));
        Collections.addAll(edits, new Edit(a + b + a, a), new Edit(a, a + b + a));
        letters.forEach(c -> edits.add(new Edit(a + b + c, c + b + a)));
      }
    }
    return edits.stream().filter(edit -> edit.changes() && Slip.of(edit) != Slip.NONE).toList();
  }

  private void estimateSlipRates(List<Edit> slips) {
    slips.stream()
        .collect(Collectors.groupingBy(Slip::of))
        .forEach(
            (slip, edits) -> {
              double seen = edits.stream().mapToInt(edit -> sightings.getOrDefault(edit, 0)).sum();
              double possible =
                  edits.stream().mapToInt(edit -> chances.getOrDefault(edit.meant(), 0)).sum();
              slipRates.put(slip, (seen + 1) / (possible + 10));
            });
  }

  private boolean isAttested(Edit edit) {
    return witnesses.getOrDefault(edit, Set.of()).size() >= MIN_WORDS;
  }

  private double probability(Edit edit) {
    Double known = probabilities.get(edit);
    if (known != null) {
      return known;
    }
    Slip slip = Slip.of(edit);
    double estimate = Math.max(slipRates.getOrDefault(slip, 0.0), fromParts(edit));
    if (slip != Slip.NONE || isAttested(edit)) {
      double expected = estimate * chances.getOrDefault(edit.meant(), 0);
      double ratio =
          (sightings.getOrDefault(edit, 0) + FALLBACK_WEIGHT) / (expected + FALLBACK_WEIGHT);
      estimate = Math.min(0.9, estimate * ratio);
    }
    probabilities.put(edit, estimate);
    return estimate;
  }

  /** What the model would make of the edit without an entry for it: its best cut into two. */
  private double fromParts(Edit edit) {
    double best = 0;
    for (int m = 0; m <= edit.meant().length() && !edit.isSingle(); m++) {
      for (int t = 0; t <= edit.typed().length(); t++) {
        Edit left = new Edit(edit.meant().substring(0, m), edit.typed().substring(0, t));
        Edit right = new Edit(edit.meant().substring(m), edit.typed().substring(t));
        if (!left.equals(edit) && !right.equals(edit) && keepsEnds(left) && keepsEnds(right)) {
          best =
              Math.max(
                  best,
                  (left.changes() ? probability(left) : 1)
                      * (right.changes() ? probability(right) : 1));
        }
      }
    }
    return best;
  }

  private static boolean keepsEnds(Edit edit) {
    return edit.meant().startsWith("^") == edit.typed().startsWith("^")
        && edit.meant().endsWith("$") == edit.typed().endsWith("$");
  }
}

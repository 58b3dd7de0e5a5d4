package dev.oiko.training.edits;

import dev.oiko.dictionaries.edits.Edit;
import java.util.ArrayList;
import java.util.List;

/** Lines up a misspelling with the word that was meant. */
final class Alignment {
  private Alignment() {}

  /** The likeliest run of kept letters and single edits that turns one into the other. */
  static List<Edit> of(String meant, String typed) {
    double[][] costs = new double[meant.length() + 1][typed.length() + 1];
    Edit[][] lastSteps = new Edit[meant.length() + 1][typed.length() + 1];
    for (int i = 0; i <= meant.length(); i++) {
      for (int j = i == 0 ? 1 : 0; j <= typed.length(); j++) {
        costs[i][j] = Double.MAX_VALUE;
        for (int m = 0; m <= Math.min(2, i); m++) {
          for (int t = m == 0 ? 1 : 0; t <= Math.min(2, j); t++) {
            Edit step = new Edit(meant.substring(i - m, i), typed.substring(j - t, j));
            if (step.isSingle() && costs[i - m][j - t] + cost(step) < costs[i][j]) {
              costs[i][j] = costs[i - m][j - t] + cost(step);
              lastSteps[i][j] = step;
            }
          }
        }
      }
    }
    List<Edit> steps = new ArrayList<>();
    for (int i = meant.length(), j = typed.length(); i + j > 0; ) {
      Edit step = lastSteps[i][j];
      steps.add(0, step);
      i -= step.meant().length();
      j -= step.typed().length();
    }
    return steps;
  }

  private static double cost(Edit step) {
    if (!step.changes()) {
      return step.meant().length() - 1;
    }
    return switch (Slip.of(step)) {
      case VOWEL_FOR_VOWEL, SWAP -> 0.9;
      case OTHER_LETTER, NEIGHBOURING_KEY -> 1.2;
      default -> 1;
    };
  }
}

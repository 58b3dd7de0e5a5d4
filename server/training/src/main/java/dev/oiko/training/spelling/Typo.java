package dev.oiko.training.spelling;

import dev.oiko.spelling.Neighbours;
import org.jspecify.annotations.Nullable;

/**
 * A misspelling to learn from or to test on.
 *
 * @param set the name of its file of pairs
 * @param site where it is planted, or null if it stands alone
 * @param fold decided by the intended word, so that no word is in both training and test
 */
record Typo(
    String set,
    String typed,
    String meant,
    CleanDocuments.@Nullable Site site,
    double weight,
    int fold) {
  Neighbours neighbours() {
    return site == null ? Neighbours.NONE : site.neighbours();
  }
}

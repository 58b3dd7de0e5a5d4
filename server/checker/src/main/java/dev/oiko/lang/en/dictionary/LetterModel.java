package dev.oiko.lang.en.dictionary;

import dev.oiko.fst.map.FstMap;

/** How much a string looks like a word of some languages, by its runs of up to four letters. */
public final class LetterModel {
  private static final int ORDER = 4;
  private static final int UNSEEN_LETTER_COST = 1200;
  private static final int ABSENT = -1;

  private final FstMap costs;

  public LetterModel(FstMap costs) {
    this.costs = costs;
  }

  /** The cost, -100 ln p, of a lower-case word. */
  int cost(String word) {
    String marked = "^" + word + "$";
    int total = 0;
    for (int index = 1; index < marked.length(); index++) {
      total += letterCost(marked, index);
    }
    return total;
  }

  private int letterCost(String marked, int index) {
    long backOff = 0;
    for (int start = Math.max(0, index - ORDER + 1); start <= index; start++) {
      long cost = costs.getOrDefault(marked.substring(start, index + 1), ABSENT);
      if (cost != ABSENT) {
        return (int) (backOff + cost);
      }
      backOff += costs.getOrDefault(marked.substring(start, index) + "*", 0);
    }
    return UNSEEN_LETTER_COST;
  }
}

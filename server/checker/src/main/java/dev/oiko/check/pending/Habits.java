package dev.oiko.check.pending;

import dev.oiko.text.Casing;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The words that a document uses again and again, as they are written. */
final class Habits {
  private static final int MIN_USES = 3;

  /** Shorter words are one slip from each other by chance too often. */
  private static final int MIN_LENGTH = 4;

  /** Their counts, by their first letter in lower case. */
  private final Map<Character, Map<String, Integer>> byInitial = new HashMap<>();

  /** Notes how often the document has the word now. */
  void update(String word, int uses) {
    if (uses >= MIN_USES - 1 && word.length() >= MIN_LENGTH) {
      byInitial
          .computeIfAbsent(Character.toLowerCase(word.charAt(0)), initial -> new TreeMap<>())
          .compute(word, (same, old) -> uses < MIN_USES ? null : uses);
    }
  }

  /** The most used one that a slip within it turns into the lower-case word; or nothing. */
  String near(String word) {
    String best = "";
    int most = 0;
    Map<String, Integer> alike = word.length() < MIN_LENGTH ? null : byInitial.get(word.charAt(0));
    if (alike != null) {
      for (Map.Entry<String, Integer> habit : alike.entrySet()) {
        if (habit.getValue() > most
            && Math.abs(habit.getKey().length() - word.length()) <= 1
            && isSlipWithin(Casing.lower(habit.getKey()), word)) {
          best = habit.getKey();
          most = habit.getValue();
        }
      }
    }
    return best;
  }

  /** A word that only goes on where the other ends is rather a form of it. */
  private static boolean isSlipWithin(String meant, String typed) {
    int shorter = Math.min(meant.length(), typed.length());
    int start = 0;
    while (start < shorter && meant.charAt(start) == typed.charAt(start)) {
      start++;
    }
    int end = 0;
    while (start + end < shorter
        && meant.charAt(meant.length() - 1 - end) == typed.charAt(typed.length() - 1 - end)) {
      end++;
    }
    int differing = Math.max(meant.length(), typed.length()) - start - end;
    boolean swapped =
        differing == 2
            && meant.length() == typed.length()
            && meant.charAt(start) == typed.charAt(start + 1)
            && meant.charAt(start + 1) == typed.charAt(start);
    return start < shorter && (differing == 1 || swapped);
  }
}

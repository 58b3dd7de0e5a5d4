package dev.oiko.bench.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A paragraph on one line, in which its author later changed, added or removed one word.
 *
 * @param start where the wrong word is, or the missing one belongs
 */
record Mend(String before, String after, int start, int end) {
  /** Nothing, if the two differ in more than one word, or only in case or punctuation. */
  static Optional<Mend> between(String before, String after) {
    List<String> old = List.of(before.split(" ", -1));
    List<String> mended = List.of(after.split(" ", -1));
    int shorter = Math.min(old.size(), mended.size());
    int head = 0;
    while (head < shorter && old.get(head).equals(mended.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && old.get(old.size() - 1 - tail).equals(mended.get(mended.size() - 1 - tail))) {
      tail++;
    }
    String removed = String.join(" ", old.subList(head, old.size() - tail));
    String added = String.join(" ", mended.subList(head, mended.size() - tail));
    if (!isWordOrNothing(removed)
        || !isWordOrNothing(added)
        || wordsOf(before).equals(wordsOf(after))) {
      return Optional.empty();
    }
    int start = old.subList(0, head).stream().mapToInt(word -> word.length() + 1).sum();
    return Optional.of(new Mend(before, after, start, start + removed.length()));
  }

  /** Empty if a word was missing. */
  String wrongWord() {
    return start == end ? "" : before.substring(start, end).replaceAll("[^A-Za-z']", "");
  }

  boolean isMendedBy(Hit hit) {
    return wordsOf(before.substring(0, hit.start()) + hit.fix() + before.substring(hit.end()))
        .equals(wordsOf(after));
  }

  /** Whether the hit is on the mistake, or next to it. */
  boolean isTouchedBy(Hit hit) {
    return hit.start() <= end + 1 && start <= hit.end() + 1;
  }

  private static boolean isWordOrNothing(String text) {
    return text.matches("(\\(?[A-Za-z']+[.,:;?!)]*)?");
  }

  private static String wordsOf(String text) {
    return text.toLowerCase(Locale.ROOT).replace('’', '\'').replaceAll("[^a-z'-]+", " ").strip();
  }
}

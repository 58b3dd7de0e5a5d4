package dev.oiko.lang.en.verdict;

import java.util.List;

/** The shapes of a word that may mean something else than its fix, though no other word is near. */
final class OtherReadings {
  /** Programmers join these to the end of a word. */
  private static final List<String> TAILS = List.of("id", "fd", "db", "fs", "io", "ip", "ui");

  private static final List<String> CLASSICAL_PLURALS = List.of("ices", "eses", "yses");

  private OtherReadings() {}

  /** Takes both in lower case. */
  static boolean exist(String word, String fix) {
    return losesPrefix(word, fix) || losesTail(word, fix) || isSingularOf(word, fix);
  }

  /** {@code rattach} may be "reattach", and {@code vseperator} a vertical one. */
  private static boolean losesPrefix(String word, String fix) {
    return word.length() > fix.length()
        && word.charAt(0) != fix.charAt(0)
        && word.charAt(1) == fix.charAt(0);
  }

  /** {@code replid} may be an id, and not "replied". */
  private static boolean losesTail(String word, String fix) {
    return TAILS.stream()
        .anyMatch(
            tail ->
                word.endsWith(tail)
                    && !fix.contains(tail)
                    && fix.startsWith(word.substring(0, word.length() - tail.length())));
  }

  /** {@code vertice} is more often "vertex" than "vertices". */
  private static boolean isSingularOf(String word, String fix) {
    return fix.equals(word + "s") && CLASSICAL_PLURALS.stream().anyMatch(fix::endsWith);
  }
}

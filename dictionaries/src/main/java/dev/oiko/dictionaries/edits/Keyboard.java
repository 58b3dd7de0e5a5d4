package dev.oiko.dictionaries.edits;

import java.util.List;

/** The QWERTY layout. */
final class Keyboard {
  private static final List<String> ROWS = List.of("qwertyuiop", "asdfghjkl;'", "zxcvbnm");

  private Keyboard() {}

  static boolean areNeighbours(char a, char b) {
    return precedes(a, b) || precedes(b, a);
  }

  /** Whether {@code b} is to the right of {@code a}, or touches it from the row below. */
  private static boolean precedes(char a, char b) {
    for (int row = 0; row < ROWS.size(); row++) {
      int column = ROWS.get(row).indexOf(a);
      if (column >= 0) {
        int below = row + 1 < ROWS.size() ? ROWS.get(row + 1).indexOf(b) : -1;
        return ROWS.get(row).indexOf(b) == column + 1
            || (below >= 0 && (below == column || below == column - 1));
      }
    }
    return false;
  }
}

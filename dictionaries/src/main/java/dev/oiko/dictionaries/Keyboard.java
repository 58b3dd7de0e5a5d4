package dev.oiko.dictionaries;

import java.util.List;

/** A layout, by its rows of keys from the top. */
public record Keyboard(List<String> rows) {
  public static final Keyboard QWERTY =
      new Keyboard(List.of("qwertyuiop", "asdfghjkl;'", "zxcvbnm"));

  public boolean areNeighbours(char a, char b) {
    return precedes(a, b) || precedes(b, a);
  }

  /** Whether {@code b} is to the right of {@code a}, or touches it from the row below. */
  private boolean precedes(char a, char b) {
    for (int row = 0; row < rows.size(); row++) {
      int column = rows.get(row).indexOf(a);
      if (column >= 0) {
        int below = row + 1 < rows.size() ? rows.get(row + 1).indexOf(b) : -1;
        return rows.get(row).indexOf(b) == column + 1
            || (below >= 0 && (below == column || below == column - 1));
      }
    }
    return false;
  }
}

package dev.oiko.dictionaries.edits;

/**
 * A piece of a word that was meant, and what was typed for it. Both may hold letters around the
 * slip itself, and {@code ^} and {@code $} for the word's ends.
 */
public record Edit(String meant, String typed) {
  /** Whether it is one letter replaced, left out or added, or two swapped, with no context. */
  public boolean isSingle() {
    return (meant.length() <= 1 && typed.length() <= 1) || isSwap();
  }

  public boolean isSwap() {
    return meant.length() == 2
        && typed.length() == 2
        && meant.charAt(0) == typed.charAt(1)
        && meant.charAt(1) == typed.charAt(0);
  }

  public Edit then(Edit next) {
    return new Edit(meant + next.meant, typed + next.typed);
  }

  public boolean changes() {
    return !meant.equals(typed);
  }
}

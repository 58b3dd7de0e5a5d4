package dev.oiko.lang.fi;

/** How well a string's case fits its analyses, best first. */
enum Grade {
  EXACT,
  /** The only fault is that it does not start with a capital. */
  CAPITAL,
  MISCASED,
  /** It has no analysis. */
  NONE;

  boolean isBetterThan(Grade other) {
    return compareTo(other) < 0;
  }

  Grade or(Grade other) {
    return other.isBetterThan(this) ? other : this;
  }
}

package dev.oiko.lang.fi.morphology;

/** How well a string's case fits its analyses, best first. */
public enum CaseFit {
  EXACT,
  /** The only fault is that it does not start with a capital. */
  CAPITAL,
  MISCASED,
  /** It has no analysis. */
  NONE;

  public boolean isBetterThan(CaseFit other) {
    return compareTo(other) < 0;
  }

  public CaseFit or(CaseFit other) {
    return other.isBetterThan(this) ? other : this;
  }
}

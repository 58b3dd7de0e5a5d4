package dev.oiko.finding;

import dev.oiko.grammar.Rule;
import dev.oiko.text.Casing;

/** How sure the checker is that something is wrong, from least to most. */
public enum Severity {
  HINT,
  INFO,
  WARNING;

  /** The name in settings, flags and reports. */
  public String label() {
    return Casing.lower(name());
  }

  public static Severity of(Rule rule) {
    return rule.nearlyAlwaysRight() ? WARNING : INFO;
  }
}

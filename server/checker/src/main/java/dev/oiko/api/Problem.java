package dev.oiko.api;

import dev.oiko.finding.Finding;
import java.util.List;

/** Something wrong in a string. */
public final class Problem {
  /** How sure the proofreader is, from least to most. */
  public enum Level {
    /** An unknown word that is probably a name or jargon. */
    HINT,
    /** Probably a mistake. */
    INFO,
    /** Nearly always a mistake. */
    WARNING
  }

  private final Finding finding;
  private final String text;

  Problem(Finding finding, String whole) {
    this.finding = finding;
    this.text = whole.substring(finding.start(), finding.end());
  }

  /** Its first index in the string. */
  public int start() {
    return finding.start();
  }

  /** The index after its last. */
  public int end() {
    return finding.end();
  }

  /** Exactly what the string has in that range. */
  public String text() {
    return text;
  }

  /** The id of the rule, such as {@code spelling} or {@code a-an}. */
  public String rule() {
    return finding.rule();
  }

  /** How sure the proofreader is. */
  public Level level() {
    return Level.valueOf(finding.severity().name());
  }

  /** What is wrong, for people. */
  public String message() {
    return finding.message();
  }

  /** Replacements for exactly that range, best first; perhaps none. */
  public List<String> suggestions() {
    return finding.suggestions();
  }

  /** Whether the first suggestion is safe to apply unseen. */
  public boolean isSure() {
    return finding.isSure();
  }

  @Override
  public String toString() {
    return finding.toString();
  }
}

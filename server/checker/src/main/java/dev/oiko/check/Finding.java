package dev.oiko.check;

import java.util.List;
import java.util.function.Supplier;

/** Something wrong in a document. Offsets are in UTF-16 units, and the end is exclusive. */
public final class Finding {
  private final int start;
  private final int end;
  private final String rule;
  private final Severity severity;
  private final String message;
  private final Supplier<List<String>> suggestions;

  Finding(
      int start,
      int end,
      String rule,
      Severity severity,
      String message,
      Supplier<List<String>> suggestions) {
    this.start = start;
    this.end = end;
    this.rule = rule;
    this.severity = severity;
    this.message = message;
    this.suggestions = suggestions;
  }

  Finding shiftedBy(int distance) {
    return new Finding(start + distance, end + distance, rule, severity, message, suggestions);
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The id of the rule, such as {@code spelling}. */
  public String rule() {
    return rule;
  }

  public Severity severity() {
    return severity;
  }

  public String message() {
    return message;
  }

  /** Replacements for exactly this range, best first. They are searched for at each call. */
  public List<String> suggestions() {
    return suggestions.get();
  }

  @Override
  public String toString() {
    return start + "-" + end + " " + rule + ": " + message;
  }
}

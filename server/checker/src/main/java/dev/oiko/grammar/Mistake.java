package dev.oiko.grammar;

import java.util.List;

/**
 * What a rule has found, in a range of the prose.
 *
 * @param fixes what the range may read as instead, best first
 * @param sure whether the first fix is safe to apply unseen
 */
public record Mistake(
    Rule rule, int start, int end, String message, List<String> fixes, boolean sure) {
  public Mistake(Rule rule, int start, int end, String message, String... fixes) {
    this(rule, start, end, message, List.of(fixes), false);
  }
}

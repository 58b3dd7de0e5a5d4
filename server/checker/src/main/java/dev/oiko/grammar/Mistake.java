package dev.oiko.grammar;

import dev.oiko.text.Doubt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a rule has found, in a range of the prose.
 *
 * @param fixes what the range may read as instead, best first
 * @param doubt what the rule itself has against applying the first fix unseen
 */
public record Mistake(
    Rule rule, int start, int end, String message, List<String> fixes, @Nullable Doubt doubt) {
  public Mistake(Rule rule, int start, int end, String message, String... fixes) {
    this(rule, start, end, message, List.of(fixes), Doubt.GRAMMAR);
  }

  /** The same mistake, that much later in the prose. */
  public Mistake movedBy(int shift) {
    return new Mistake(rule, start + shift, end + shift, message, fixes, doubt);
  }
}

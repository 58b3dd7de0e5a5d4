package dev.oiko.lang.en.context;

import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.spelling.Features;

/**
 * An edit that would make a sentence likelier: other words, or none, for a range of its tokens. The
 * range is empty for a missing word.
 */
public record Proposal(
    int from, int to, String typed, String meant, EditKind kind, Features<EditFeature> features) {
  /** What the same mistake is counted under. */
  public String key() {
    return typed + ">" + meant;
  }

  /** One mistake upsets its neighbours too, so proposals that stand close are rivals. */
  public boolean isCloseTo(Proposal other) {
    return from <= other.to + 2 && other.from <= to + 2;
  }
}

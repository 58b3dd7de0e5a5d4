package dev.oiko.lang.en.context;

import dev.oiko.lang.en.context.edits.Edit;
import dev.oiko.spelling.Features;

/** An edit that would make a sentence likelier, with what the judge is told of it. */
public record Proposal(Edit edit, String typed, Features<EditFeature> features) {
  /** What the same mistake is counted under. */
  public String key() {
    return typed + ">" + edit.meant();
  }
}

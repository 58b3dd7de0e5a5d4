package dev.oiko.check.explain;

import dev.oiko.finding.Finding;
import dev.oiko.text.Prose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a text was read and judged, for people. Offsets are in the text, and lists are in order. */
public record Explanation(List<Block> blocks, List<Outcome> outcomes) {
  /**
   * A block of prose as the checker sees it.
   *
   * @param prose in which U+FFFC stands for each piece of code
   * @param language its tag; empty if the block is not checked, as no such language is installed
   */
  public record Block(
      int start, int end, String prose, Prose.Role role, String language, List<Word> words) {}

  /** A word, with the verdict on it and the main reasons for that. */
  public record Word(int start, int end, String text, String verdict) {}

  /**
   * A finding of any severity, whether or not it is reported.
   *
   * @param silencedBy why it is not reported, such as "a directive silences it"; null if it is
   */
  public record Outcome(Finding finding, @Nullable String silencedBy) {}
}

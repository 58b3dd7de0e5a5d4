package dev.oiko.check.pending;

import dev.oiko.finding.Finding;
import dev.oiko.text.Excerpt;
import org.jspecify.annotations.Nullable;

/** Something that a check saw in a chunk. The whole document may decide what comes of it. */
public interface PendingFinding {
  Excerpt excerpt();

  /** What to report, or null for nothing. */
  Finding.@Nullable Content assess(WordCounts counts);

  /** An observation whose finding stands whatever the rest of the document holds. */
  record Settled(Excerpt excerpt, Finding.Content content) implements PendingFinding {
    @Override
    public Finding.Content assess(WordCounts counts) {
      return content;
    }
  }
}

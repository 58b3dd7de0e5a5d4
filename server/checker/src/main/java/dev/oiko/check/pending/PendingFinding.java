package dev.oiko.check.pending;

import dev.oiko.finding.Finding;
import dev.oiko.text.Excerpt;
import org.jspecify.annotations.Nullable;

/** Something that a check saw in a chunk. The whole document may decide what comes of it. */
public interface PendingFinding {
  /** Which check saw it. That decides between findings that overlap. */
  enum Origin {
    /** The speller, about one word. */
    WORD,
    /** Autocorrect, or a space in the wrong place: it may cover several words. */
    PHRASE,
    /** A rule that no other speaks for, such as that of the setting "replace". */
    INDEPENDENT_RULE,
    /** A rule, whose mistake another rule may have seen too. */
    RULE,
    /** The slow check, which any other finding in its place overrules. */
    CONTEXT,
    /** A remark about the language of the text. */
    REMARK
  }

  Excerpt excerpt();

  Origin origin();

  /** Of two equally severe findings that overlap, the one with the lower rank has the first say. */
  int rank();

  /** What to report, or null for nothing. */
  Finding.@Nullable Content assess(WordCounts counts);

  /** A finding that stands whatever the rest of the document holds. */
  record Settled(Excerpt excerpt, Origin origin, int rank, Finding.Content content)
      implements PendingFinding {
    @Override
    public Finding.Content assess(WordCounts counts) {
      return content;
    }
  }
}

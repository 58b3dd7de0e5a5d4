package dev.oiko.check.pending;

import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.text.Doubt;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Prose;
import java.util.List;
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

  /** What a rule has found in a block. */
  static PendingFinding of(Mistake mistake, Origin origin, int rank, Prose prose) {
    Excerpt excerpt = prose.excerpt(mistake.start(), mistake.end());
    // A fix that reads as the prose does is about the source, such as its spaces.
    List<String> fixes =
        mistake.fixes().stream()
            .map(
                fix ->
                    fix.equals(excerpt.text()) && !excerpt.hasMarkup()
                        ? fix
                        : excerpt.sourceFor(fix))
            .toList();
    Rule rule = mistake.rule();
    return new Settled(
        excerpt,
        origin,
        rank,
        new Finding.Content(
            rule.id(),
            origin == Origin.CONTEXT ? Severity.INFO : Severity.of(rule),
            mistake.message(),
            fixes.isEmpty() ? Doubt.NO_FIX : mistake.doubt(),
            () -> fixes));
  }

  /** A finding that stands whatever the rest of the document holds. */
  record Settled(Excerpt excerpt, Origin origin, int rank, Finding.Content content)
      implements PendingFinding {
    @Override
    public Finding.Content assess(WordCounts counts) {
      return content;
    }
  }
}

package dev.oiko.check.pending;

import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.PendingVerdict.Verdict;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Excerpt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word that the speller does not accept. */
public final class PendingSpelling implements PendingFinding {
  private static final int SUGGESTIONS = 5;

  private final Excerpt excerpt;
  private final boolean inCode;
  private final Speller speller;
  private final PendingVerdict pending;
  private final Neighbours neighbours;
  private final String key;

  // The last assessment, which stands for as long as the usage does.
  private PendingVerdict.@Nullable Usage usage;
  private Finding.@Nullable Content content;

  public PendingSpelling(
      Excerpt excerpt,
      boolean inCode,
      Speller speller,
      PendingVerdict pending,
      Neighbours neighbours) {
    this.excerpt = excerpt;
    this.inCode = inCode;
    this.speller = speller;
    this.pending = pending;
    this.neighbours = neighbours;
    this.key = WordCounts.key(excerpt.text());
  }

  /** What the word is counted under. */
  String key() {
    return key;
  }

  @Override
  public Origin origin() {
    return Origin.WORD;
  }

  @Override
  public int rank() {
    return Integer.MAX_VALUE;
  }

  /** The verdict and its main reasons, for people. */
  public String explain(WordCounts counts) {
    PendingVerdict.Usage current = counts.usage(key);
    String verdict =
        switch (pending.verdict(current)) {
          case FINE -> "not in the dictionary, but not worth a mention";
          case UNKNOWN -> "not in the dictionary, but probably no typo";
          case TYPO -> "probably a typo";
          case CERTAIN_TYPO -> "a typo beyond doubt";
        };
    List<String> reasons = pending.reasons(current);
    return reasons.isEmpty() ? verdict : verdict + ": " + String.join("; ", reasons);
  }

  @Override
  public Excerpt excerpt() {
    return excerpt;
  }

  @Override
  public Finding.@Nullable Content assess(WordCounts counts) {
    PendingVerdict.Usage current = counts.usage(key);
    if (usage == null || !current.isSameAs(usage)) {
      usage = current;
      content = contentFor(pending.verdict(current));
    }
    return content;
  }

  private Finding.@Nullable Content contentFor(Verdict verdict) {
    String unknown = "“" + excerpt.text() + "” is not in the dictionary.";
    if (verdict == Verdict.FINE) {
      return null;
    } else if (verdict == Verdict.UNKNOWN) {
      return new Finding.Content(
          Finding.UNKNOWN_WORD, Severity.HINT, unknown, false, () -> fixes(suggest()));
    }
    List<Suggestion> suggestions = suggest();
    List<String> fixes = fixes(suggestions);
    if (fixes.isEmpty()) {
      return new Finding.Content(Finding.SPELLING, Severity.WARNING, unknown, false, List::of);
    }
    Suggestion first = suggestions.get(0);
    String message =
        pending.describe(excerpt.text(), Apostrophes.like(excerpt.text(), first.text()));
    boolean sure = verdict == Verdict.CERTAIN_TYPO && first.clear() && !inCode;
    return new Finding.Content(Finding.SPELLING, Severity.WARNING, message, sure, () -> fixes);
  }

  private List<Suggestion> suggest() {
    return speller.suggest(Apostrophes.straighten(excerpt.text()), neighbours, SUGGESTIONS);
  }

  private List<String> fixes(List<Suggestion> suggestions) {
    return suggestions.stream()
        .map(suggestion -> excerpt.sourceFor(Apostrophes.like(excerpt.text(), suggestion.text())))
        .toList();
  }
}

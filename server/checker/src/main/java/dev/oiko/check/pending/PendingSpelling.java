package dev.oiko.check.pending;

import static java.util.Objects.requireNonNull;

import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.PendingVerdict.Verdict;
import dev.oiko.spelling.Place;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.spelling.Usage;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Doubt;
import dev.oiko.text.Excerpt;
import dev.oiko.text.WordKeys;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A word that the speller does not accept. */
public final class PendingSpelling implements PendingFinding {
  private static final int SUGGESTIONS = 5;

  private final Excerpt excerpt;
  private final @Nullable Doubt doubtOfPlace;
  private final boolean skimmed;
  private final Speller speller;
  private final PendingVerdict pending;
  private final Neighbours neighbours;
  private final String key;

  // The last assessment, which stands for as long as the usage does.
  private String countedFix = "";
  private @Nullable Usage usage;
  private Finding.@Nullable Content content;

  public PendingSpelling(Place place, Speller speller) {
    this(place.prose().excerpt(place.start(), place.end()), place, speller, null);
  }

  /**
   * Takes the word as an excerpt, which may differ from what is at its place by a line's hyphen.
   */
  public PendingSpelling(
      Excerpt excerpt, Place place, Speller speller, @Nullable Doubt doubtOfPlace) {
    this.excerpt = excerpt;
    this.doubtOfPlace = doubtOfPlace;
    this.skimmed = place.isSkimmed();
    this.speller = speller;
    this.pending = speller.judge(Apostrophes.straighten(excerpt.text()), place);
    this.neighbours = place.neighbours();
    this.key = WordKeys.of(excerpt.text());
  }

  /** What the word is counted under. */
  String key() {
    return key;
  }

  boolean isSkimmed() {
    return skimmed;
  }

  @Override
  public Origin origin() {
    return Origin.WORD;
  }

  @Override
  public int rank() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Excerpt excerpt() {
    return excerpt;
  }

  @Override
  public Finding.@Nullable Content assess(WordCounts counts) {
    Usage current = counts.usage(key, skimmed, countedFix);
    if (usage == null || !current.isSameAs(usage)) {
      countedFix = pending.fixToCount(current);
      usage = counts.usage(key, skimmed, countedFix);
      content = contentFor(usage);
    }
    return content;
  }

  public UnknownWord asUnknownWord(int chunkStart, WordCounts counts) {
    return new UnknownWord(
        chunkStart + excerpt.sourceStart(),
        excerpt.text(),
        pending,
        fix -> counts.usage(key, skimmed, fix));
  }

  /** The verdict of the last assessment and its main reasons, for people. */
  public String explain() {
    Usage current = requireNonNull(usage);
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

  private Finding.@Nullable Content contentFor(Usage current) {
    Verdict verdict = pending.verdict(current);
    if (verdict == Verdict.FINE || (skimmed && verdict == Verdict.UNKNOWN)) {
      return null;
    }
    String unknown = "“" + excerpt.text() + "” is not in the dictionary.";
    if (verdict == Verdict.UNKNOWN) {
      return new Finding.Content(
          Finding.UNKNOWN_WORD,
          Severity.HINT,
          unknown,
          Doubt.MAY_BE_MEANT,
          () -> fixes(suggest(current)));
    }
    List<Suggestion> suggestions = suggest(current);
    List<String> fixes = fixes(suggestions);
    if (fixes.isEmpty()) {
      return new Finding.Content(
          Finding.SPELLING, Severity.WARNING, unknown, Doubt.NO_FIX, List::of);
    }
    Suggestion first = suggestions.get(0);
    String message =
        pending.describe(excerpt.text(), Apostrophes.like(excerpt.text(), first.text()));
    Doubt doubt = doubtOfPlace != null ? doubtOfPlace : pending.doubt(current, first);
    return new Finding.Content(Finding.SPELLING, Severity.WARNING, message, doubt, () -> fixes);
  }

  private List<Suggestion> suggest(Usage current) {
    List<Suggestion> known =
        speller.suggest(Apostrophes.straighten(excerpt.text()), neighbours, SUGGESTIONS);
    String own = pending.ownFix(current);
    return own.isEmpty()
        ? known
        : Stream.concat(
                Stream.of(new Suggestion(own, false)),
                known.stream().filter(other -> !other.text().equals(own)))
            .limit(SUGGESTIONS)
            .toList();
  }

  private List<String> fixes(List<Suggestion> suggestions) {
    return suggestions.stream()
        .map(suggestion -> excerpt.sourceFor(Apostrophes.like(excerpt.text(), suggestion.text())))
        .toList();
  }
}

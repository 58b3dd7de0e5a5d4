package dev.oiko.check;

import dev.oiko.check.pending.PendingFinding;
import dev.oiko.check.pending.PendingSpelling;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.lang.Language;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.Place;
import dev.oiko.spelling.Speller;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Doubt;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a language's autocorrect and speller over one block of prose. */
final class SpellingCheck {
  private final Autocorrect autocorrect;
  private final Speller speller;
  private final Prose prose;
  private final Tokens tokens;
  private final List<PendingFinding> found;

  /** The last token that a finding covers. */
  private int covered = -1;

  SpellingCheck(Language language, Prose prose, Tokens tokens, List<PendingFinding> found) {
    this.autocorrect = language.autocorrect();
    this.speller = language.speller();
    this.prose = prose;
    this.tokens = tokens;
    this.found = found;
  }

  void run() {
    for (int token = 0; token < tokens.size(); token = Math.max(token, covered) + 1) {
      if (!tokens.isWord(token)) {
        skimName(token);
        continue;
      }
      Autocorrect.Match match = autocorrect.matchAt(tokens, token);
      if (match != null
          && (match.lastToken() > token || speller.isPlainUse(Place.of(prose, tokens, token)))) {
        settle(token, withLateApostrophe(match), match.fix(), null);
      } else if (isHyphenatedAtLineEnd(token)) {
        judgeHyphenated(token);
      } else if (!isRight(token) && !respace(token - 1) && !respace(token) && !skimName(token)) {
        judgeParts(token);
      }
    }
  }

  /** Looks only for plain typos, in a string or in names. */
  void skim() {
    for (int token = 0; token < tokens.size(); token++) {
      if (tokens.isWord(token) && speller.isSuspectInCode(tokens.text(token))) {
        found.add(new PendingSpelling(Place.of(prose, tokens, token), speller));
      }
    }
  }

  /** Looks for plain typos in the token, if it is a name. Says whether it may have one. */
  private boolean skimName(int token) {
    int before = found.size();
    for (Place part : Place.partsOfName(prose, tokens, token)) {
      if (speller.isSuspectInCode(prose.text().substring(part.start(), part.end()))) {
        found.add(
            new PendingSpelling(
                prose.excerpt(part.start(), part.end()), part, speller, Doubt.JOINED));
      }
    }
    return found.size() > before;
  }

  /** The last token of a match; in {@code doesnt'} the apostrophe, unless it closes a quotation. */
  private int withLateApostrophe(Autocorrect.Match match) {
    int next = match.lastToken() + 1;
    String text = Apostrophes.straighten(prose.text());
    boolean late =
        match.fix().indexOf('\'') > 0
            && text.startsWith("'", tokens.end(next - 1))
            && !text.startsWith("'")
            && Stream.of(" '", "('", "‘").noneMatch(text::contains);
    return late && next < tokens.size() ? next : match.lastToken();
  }

  /** The tokenizer leaves out the dot of an abbreviation, and the hyphen of "pre- and post-war". */
  private boolean isRight(int token) {
    String word = word(token);
    if (speller.isBeyondDoubt(word)) {
      return true;
    }
    char next =
        tokens.end(token) < prose.text().length() ? prose.text().charAt(tokens.end(token)) : ' ';
    return ((next == '.' || next == '-') && speller.accepts(word + next))
        || isRightAfterNumber(token);
  }

  /** Some endings are words only after a number, as in Finnish "52-vuotias". */
  private boolean isRightAfterNumber(int token) {
    int start = tokens.start(token);
    return start >= 2
        && prose.text().charAt(start - 1) == '-'
        && Character.isDigit(prose.text().charAt(start - 2))
        && speller.accepts(prose.text().substring(start - 2, start) + word(token));
  }

  private String word(int token) {
    return Apostrophes.straighten(tokens.text(token));
  }

  /** Reports the space after {@code left}, if that is where the slip is. */
  private boolean respace(int left) {
    if (left <= covered
        || !tokens.isWord(left)
        || !tokens.isWord(left + 1)
        || !isPlainSpaceAfter(left)) {
      return false;
    }
    Optional<String> fix =
        speller
            .respace(word(left), word(left + 1))
            .filter(text -> speller.isPlainUse(Place.of(prose, tokens, left)));
    fix.ifPresent(text -> settle(left, left + 1, text, Doubt.MISPLACED_SPACE));
    return fix.isPresent();
  }

  /** Nobody slips in a line break or markup. */
  private boolean isPlainSpaceAfter(int token) {
    return prose.excerpt(tokens.end(token) - 1, tokens.start(token + 1) + 1).isVerbatim();
  }

  private void settle(int first, int last, String fix, @Nullable Doubt doubt) {
    Excerpt excerpt = prose.excerpt(tokens.start(first), tokens.end(last));
    String message =
        "“"
            + excerpt.text()
            + (doubt == null ? "” should be “" : "” is probably a typo for “")
            + fix
            + "”.";
    List<String> fixes = List.of(excerpt.sourceFor(fix));
    // About one word, a rule that knows the fix has more to say.
    int rank = first < last ? 0 : Integer.MAX_VALUE;
    found.add(
        new PendingFinding.Settled(
            excerpt,
            PendingFinding.Origin.PHRASE,
            rank,
            new Finding.Content(Finding.SPELLING, Severity.WARNING, message, doubt, () -> fixes)));
    covered = last;
  }

  private boolean isHyphenatedAtLineEnd(int token) {
    String word = tokens.text(token);
    for (int at = word.indexOf('-'); at >= 0; at = word.indexOf('-', at + 1)) {
      if (prose.isLineEndHyphen(tokens.start(token) + at)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A hyphen at a line's end either breaks one word or joins two, and only the speller can tell.
   */
  private void judgeHyphenated(int token) {
    int start = tokens.start(token);
    int end = tokens.end(token);
    Excerpt excerpt = prose.unhyphenated(start, end);
    String joined = Apostrophes.straighten(excerpt.text());
    List<String> parts = List.of(word(token).split("-", -1));
    if (isRight(token)
        || Stream.of(joined.split("-", -1)).allMatch(speller::accepts)
        || parts.stream().allMatch(part -> speller.accepts(part) || speller.accepts(part + "-"))) {
      return;
    }
    Neighbours neighbours = Neighbours.of(tokens, token, start, end);
    boolean isOneWord =
        parts.stream().noneMatch(part -> part.length() > 3 && speller.accepts(part))
            || speller.suggest(joined, neighbours, 1).stream()
                .anyMatch(
                    best -> best.clear() && best.text().chars().allMatch(Character::isLetter));
    if (isOneWord) {
      found.add(
          new PendingSpelling(
              excerpt, Place.of(prose, tokens, token), speller, Doubt.LINE_END_HYPHEN));
      covered = token;
    } else {
      judgeParts(token);
    }
  }

  /** Judges a word, or each part of a hyphenated one. */
  private void judgeParts(int token) {
    int start = tokens.start(token);
    for (String part :
        speller.splitsAtHyphens() ? word(token).split("-", -1) : new String[] {word(token)}) {
      int end = start + part.length();
      if (!speller.isBeyondDoubt(part)) {
        found.add(new PendingSpelling(new Place(prose, tokens, token, start, end), speller));
        covered = token;
      }
      start = end + 1;
    }
  }
}

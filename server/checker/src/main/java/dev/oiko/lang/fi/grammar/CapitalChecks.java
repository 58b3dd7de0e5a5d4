package dev.oiko.lang.fi.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.text.Prose;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows a paragraph's brackets and quotations, to tell where a capital is due. */
final class CapitalChecks {
  private enum Due {
    /** Within brackets or a quotation, where nothing is checked. */
    NESTED,
    FREE,
    UPPER,
    LOWER
  }

  private static final Pattern LIST_MARKER = Pattern.compile(".|\\d++(?:\\.\\d++)*+|[ivxIVX]++");

  private final Prose prose;
  private final Function<VoikkoToken, Set<GrammaticalTrait>> traits;
  private final List<Mistake> found;
  private final Deque<VoikkoToken> levels = new ArrayDeque<>();
  private final List<VoikkoToken> gap = new ArrayList<>();

  // The last word, which is judged when the gap after it is known.
  private @Nullable VoikkoToken word;
  private Due due = Due.FREE;
  private boolean exempt;
  private boolean attached;

  /** Whether a sentence has ended since the last quotation or bracket that ended one. */
  private boolean sentenceEnded;

  CapitalChecks(
      Prose prose, Function<VoikkoToken, Set<GrammaticalTrait>> traits, List<Mistake> found) {
    this.prose = prose;
    this.traits = traits;
    this.found = found;
  }

  void check(List<List<VoikkoToken>> sentences) {
    for (List<VoikkoToken> sentence : sentences) {
      boolean afterPause = false;
      for (VoikkoToken token : isChecked(sentence) ? sentence : List.<VoikkoToken>of()) {
        if (token.isWord()) {
          moveTo(token, afterPause);
        } else {
          gap.add(token);
        }
        afterPause = !token.isWord() && (afterPause || token.isMark(".…:–—"));
      }
    }
    exempt |= word != null && word.end() == prose.text().length();
    judgeWord();
    followLevels();
  }

  /** A sentence in capitals is not, nor one whose quotations cannot be followed. */
  private static boolean isChecked(List<VoikkoToken> sentence) {
    return sentence.stream()
        .filter(token -> token.is("“") || (token.isWord() && Letters.hasLower(token.text())))
        .findFirst()
        .filter(VoikkoToken::isWord)
        .isPresent();
  }

  private void moveTo(VoikkoToken next, boolean afterPause) {
    boolean afterMarker = endsListMarker();
    judgeWord();
    followLevels();
    Due nextDue = afterMarker ? Due.FREE : dueAfterGap();
    sentenceEnded &= !(due == Due.NESTED && (nextDue == Due.FREE || nextDue == Due.UPPER));
    attached = !gap.isEmpty() && !gap.get(gap.size() - 1).isSpace();
    // A heading or an item may start in lower case.
    exempt = afterPause || (word == null && !prose.isParagraph());
    word = next;
    due = nextDue;
    gap.clear();
  }

  /** As in "a)" and "1.2)". */
  private boolean endsListMarker() {
    return word != null
        && due != Due.NESTED
        && !gap.isEmpty()
        && gap.get(0).is(")")
        && LIST_MARKER.matcher(word.text()).matches();
  }

  private void followLevels() {
    for (VoikkoToken token : gap.subList(endsListMarker() ? 1 : 0, gap.size())) {
      VoikkoToken innermost = levels.peek();
      if (token.isQuote() && innermost != null && innermost.is(token.text())) {
        levels.pop();
      } else if (token.isMark("([") || token.isQuote()) {
        levels.push(token);
      } else if (token.isMark(")]") && innermost == null) {
        found.add(FinnishRule.UNOPENED_BRACKET.at(token, token));
      } else if (token.isMark(")]") && innermost != null && !innermost.isQuote()) {
        levels.pop();
      }
      sentenceEnded |= token.isMark(".?!");
    }
  }

  private Due dueAfterGap() {
    if (!levels.isEmpty()) {
      return Due.NESTED;
    } else if (word == null) {
      return gap.stream().anyMatch(token -> token.is("-")) ? Due.FREE : Due.UPPER;
    }
    boolean afterPlace =
        (due == Due.UPPER || due == Due.LOWER)
            && gap.size() == 1
            && gap.get(0).isSpace()
            && traits.apply(word).contains(GrammaticalTrait.PLACE_IN_GENITIVE);
    if (afterPlace
        || (due == Due.UPPER && attached && word.text().chars().allMatch(Letters::isDigit))) {
      return Due.FREE;
    }
    Optional<VoikkoToken> lastMark =
        gap.stream()
            .filter(token -> token.kind() == VoikkoToken.Kind.PUNCTUATION && !token.is(","))
            .reduce((a, b) -> b);
    if (lastMark.filter(mark -> mark.isMark(".?!")).isPresent()) {
      return Due.UPPER;
    }
    return due == Due.NESTED && (sentenceEnded || gap.stream().anyMatch(VoikkoToken::isQuote))
        ? Due.FREE
        : Due.LOWER;
  }

  private void judgeWord() {
    if (word == null || exempt) {
      return;
    }
    String text = word.text();
    char first = text.charAt(0);
    if (due == Due.UPPER
        && !Letters.isUpper(first)
        && !Letters.isDigit(first)
        && first != Prose.OPAQUE
        && !endsListMarker()) {
      found.add(
          Letters.isLower(first)
              ? FinnishRule.SENTENCE_CAPITAL.at(word, word, Letters.upperFirst(text))
              : FinnishRule.SENTENCE_CAPITAL.at(word, word));
    } else if (due == Due.LOWER
        && Letters.isUpper(first)
        && Letters.hasLower(text)
        && "-:".indexOf(text.charAt(1)) < 0) {
      Set<GrammaticalTrait> known = traits.apply(word);
      if (known.contains(GrammaticalTrait.COMMON)
          && !known.contains(GrammaticalTrait.POSSIBLE_PLACE)) {
        found.add(FinnishRule.NEEDLESS_CAPITAL.at(word, word, Letters.lowerFirst(text)));
      }
    }
  }
}

package dev.oiko.lang.fi.grammar;

import dev.oiko.lang.fi.morphology.Letters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Cuts a paragraph's tokens at the ends of sentences that are beyond doubt. */
final class SentenceEnds {
  private final Predicate<String> isAbbreviation;
  private boolean inQuotation;
  private boolean ended;
  private boolean doubtful;

  private SentenceEnds(Predicate<String> isAbbreviation) {
    this.isAbbreviation = isAbbreviation;
  }

  /** The test takes a word with its dot. A sentence has the spaces that follow it. */
  static List<List<VoikkoToken>> split(List<VoikkoToken> tokens, Predicate<String> isAbbreviation) {
    List<List<VoikkoToken>> sentences = new ArrayList<>();
    SentenceEnds state = new SentenceEnds(isAbbreviation);
    int start = 0;
    for (int index = 0; index < tokens.size(); index++) {
      VoikkoToken token = tokens.get(index);
      if (state.ended && !state.inQuotation && !token.isSpace()) {
        if (!state.doubtful && (!token.isWord() || tokens.get(index - 1).isSpace())) {
          sentences.add(tokens.subList(start, index));
          start = index;
        }
        state = new SentenceEnds(isAbbreviation);
      }
      state.read(tokens, index);
    }
    sentences.add(tokens.subList(start, tokens.size()));
    return sentences;
  }

  private void read(List<VoikkoToken> tokens, int index) {
    VoikkoToken token = tokens.get(index);
    if (token.isMark(".!?:…")) {
      ended = true;
      doubtful |=
          token.is(".")
              ? index > 0 && takesDot(tokens.get(index - 1))
              : inQuotation || !token.isMark("!?");
    } else if (token.isQuote() || token.is("“")) {
      inQuotation = !inQuotation;
      ended &= inQuotation || index + 1 == tokens.size() || !tokens.get(index + 1).is(",");
    }
  }

  /** Whether it is an initial, an ordinal, a date or an abbreviation. */
  private boolean takesDot(VoikkoToken token) {
    String word = token.text();
    return token.isWord()
        && ((word.length() == 1 && Letters.isUpper(word.charAt(0)))
            || word.chars().allMatch(c -> Letters.isDigit(c) || c == '.' || c == '-')
            || isAbbreviation.test(word + "."));
  }
}

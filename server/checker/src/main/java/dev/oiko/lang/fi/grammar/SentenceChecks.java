package dev.oiko.lang.fi.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.text.Prose;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The checks that look at one sentence. */
final class SentenceChecks {
  private static final List<String> RIGHTLY_DOUBLED = List.of("ollut", "olleet", "sillä");

  private final Prose prose;
  private final List<VoikkoToken> tokens;
  private final Function<VoikkoToken, Set<GrammaticalTrait>> traits;
  private final List<Mistake> found;

  SentenceChecks(
      Prose prose,
      List<VoikkoToken> tokens,
      Function<VoikkoToken, Set<GrammaticalTrait>> traits,
      List<Mistake> found) {
    this.prose = prose;
    this.tokens = tokens;
    this.traits = traits;
    this.found = found;
  }

  void run() {
    spacesAndCommas();
    quotations();
    for (int index = 0; index + 2 < tokens.size(); index++) {
      if (tokens.get(index).isWord()
          && tokens.get(index + 1).isSpace()
          && tokens.get(index + 2).isWord()) {
        wordPair(tokens.get(index), tokens.get(index + 2));
      }
    }
    if (prose.isParagraph()) {
      opener();
      finalConjunction();
      mainVerbs();
    }
  }

  private boolean has(VoikkoToken word, GrammaticalTrait trait) {
    return traits.apply(word).contains(trait);
  }

  private void spacesAndCommas() {
    for (int index = 0; index < tokens.size(); index++) {
      VoikkoToken token = tokens.get(index);
      boolean beforeComma = index + 1 < tokens.size() && tokens.get(index + 1).is(",");
      if (token.isSpace() && prose.isSeveralSpaces(token.start())) {
        found.add(FinnishRule.EXTRA_SPACE.at(token, token, " "));
      } else if (token.isSpace() && beforeComma) {
        found.add(FinnishRule.SPACE_BEFORE_COMMA.at(token, tokens.get(index + 1), ","));
      } else if (token.is(",") && index > 0 && beforeComma) {
        found.add(FinnishRule.DOUBLE_COMMA.at(token, tokens.get(index + 1), ","));
      }
    }
  }

  private void quotations() {
    for (int index = 0; index + 2 < tokens.size(); index++) {
      VoikkoToken token = tokens.get(index);
      VoikkoToken quote = tokens.get(index + 1);
      if (token.is("“")) {
        found.add(FinnishRule.FOREIGN_QUOTE.at(token, token, "”"));
        return;
      } else if (token.isMark(".!?")
          && !token.is("...")
          && quote.isQuote()
          && tokens.get(index + 2).is(",")) {
        found.add(
            FinnishRule.QUOTE_PUNCTUATION.at(
                token,
                tokens.get(index + 2),
                token.is(".") ? quote.text() + "," : token.text() + quote.text()));
      }
    }
  }

  private void wordPair(VoikkoToken first, VoikkoToken second) {
    String word = first.text();
    if (word.equalsIgnoreCase(second.text())
        && !Letters.isDigit(word.charAt(0))
        && word.indexOf(Prose.OPAQUE) < 0
        && !RIGHTLY_DOUBLED.contains(word)) {
      found.add(FinnishRule.REPEATED_WORD.at(first, second, word));
    }
    if (has(first, GrammaticalTrait.NEGATION) && has(second, GrammaticalTrait.AFFIRMATIVE)) {
      found.add(FinnishRule.NEGATED_VERB.at(first, second));
    } else if (has(first, GrammaticalTrait.TAKES_A_INFINITIVE)
        && has(second, GrammaticalTrait.MA_INFINITIVE)) {
      found.add(FinnishRule.A_INFINITIVE.at(first, second));
    } else if (has(first, GrammaticalTrait.TAKES_MA_INFINITIVE)
        && has(second, GrammaticalTrait.A_INFINITIVE)) {
      found.add(FinnishRule.MA_INFINITIVE.at(first, second));
    }
  }

  private void opener() {
    VoikkoToken first = tokens.get(0);
    boolean reference = first.is("[") && tokens.size() > 2 && tokens.get(2).is("]");
    if (first.kind() == VoikkoToken.Kind.PUNCTUATION
        && !first.isMark("()'-–—“" + VoikkoTokenizer.QUOTES)
        && !reference) {
      Rule rule = FinnishRule.SENTENCE_OPENER.rule();
      found.add(
          new Mistake(rule, Math.max(0, first.start() - 1), first.start() + 1, rule.explanation()));
    }
  }

  /** The index of the last token that is not a space. */
  private int last() {
    return tokens.size() - (tokens.get(tokens.size() - 1).isSpace() ? 2 : 1);
  }

  private void finalConjunction() {
    if (last() > 0 && tokens.get(last()).is(".")) {
      VoikkoToken word = tokens.get(last() - 1);
      if (has(word, GrammaticalTrait.SURE_CONJUNCTION) && !word.is("vaan")) {
        found.add(FinnishRule.FINAL_CONJUNCTION.at(word, word));
      }
    }
  }

  private void mainVerbs() {
    if (tokens.get(0).kind() == VoikkoToken.Kind.PUNCTUATION) {
      return;
    }
    extraVerbs();
    List<VoikkoToken> words = tokens.stream().filter(VoikkoToken::isWord).toList();
    Optional<VoikkoToken> lastMark =
        tokens.stream()
            .filter(token -> token.kind() == VoikkoToken.Kind.PUNCTUATION)
            .reduce((a, b) -> b);
    if (words.size() > 1
        && lastMark.filter(mark -> mark.is(".") || mark.is("?")).isPresent()
        && words.stream()
            .allMatch(
                word ->
                    has(word, GrammaticalTrait.KNOWN)
                        && !has(word, GrammaticalTrait.POSSIBLE_VERB)
                        && !has(word, GrammaticalTrait.NEGATION))) {
      found.add(FinnishRule.MISSING_VERB.at(tokens.get(0), tokens.get(last())));
    }
  }

  private void extraVerbs() {
    int verb = -1;
    for (int index = 0; index < tokens.size(); index++) {
      VoikkoToken token = tokens.get(index);
      if (token.kind() == VoikkoToken.Kind.PUNCTUATION
          || has(token, GrammaticalTrait.POSSIBLE_CONJUNCTION)
          || opensIdiom(index, "siinä", "missä")
          || opensIdiom(index, "kävi", "miten")) {
        verb = -1;
      } else if (has(token, GrammaticalTrait.SURE_VERB)) {
        if (verb >= 0 && !(verb == index - 2 && token.is(tokens.get(verb).text()))) {
          found.add(FinnishRule.EXTRA_VERB.at(tokens.get(verb), token));
        }
        verb = verb < 0 ? index : -1;
      }
    }
  }

  private boolean opensIdiom(int index, String first, String second) {
    return index + 2 < tokens.size()
        && tokens.get(index).text().startsWith(first)
        && tokens.get(index + 2).text().startsWith(second);
  }
}

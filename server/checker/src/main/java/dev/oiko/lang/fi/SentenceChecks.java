package dev.oiko.lang.fi;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.text.Prose;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The checks that look at one sentence. */
final class SentenceChecks {
  private static final List<String> RIGHTLY_DOUBLED = List.of("ollut", "olleet", "sillä");

  private final Prose prose;
  private final List<Token> tokens;
  private final Function<Token, Set<Trait>> traits;
  private final List<Mistake> found;

  SentenceChecks(
      Prose prose, List<Token> tokens, Function<Token, Set<Trait>> traits, List<Mistake> found) {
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

  private boolean has(Token word, Trait trait) {
    return traits.apply(word).contains(trait);
  }

  private void spacesAndCommas() {
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      boolean beforeComma = index + 1 < tokens.size() && tokens.get(index + 1).is(",");
      if (token.isSpace() && prose.isSeveralSpaces(token.start())) {
        found.add(Check.EXTRA_SPACE.at(token, token, " "));
      } else if (token.isSpace() && beforeComma) {
        found.add(Check.SPACE_BEFORE_COMMA.at(token, tokens.get(index + 1), ","));
      } else if (token.is(",") && index > 0 && beforeComma) {
        found.add(Check.DOUBLE_COMMA.at(token, tokens.get(index + 1), ","));
      }
    }
  }

  private void quotations() {
    for (int index = 0; index + 2 < tokens.size(); index++) {
      Token token = tokens.get(index);
      Token quote = tokens.get(index + 1);
      if (token.is("“")) {
        found.add(Check.FOREIGN_QUOTE.at(token, token, "”"));
        return;
      } else if (token.isMark(".!?")
          && !token.is("...")
          && quote.isQuote()
          && tokens.get(index + 2).is(",")) {
        found.add(
            Check.QUOTE_PUNCTUATION.at(
                token,
                tokens.get(index + 2),
                token.is(".") ? quote.text() + "," : token.text() + quote.text()));
      }
    }
  }

  private void wordPair(Token first, Token second) {
    String word = first.text();
    if (word.equalsIgnoreCase(second.text())
        && !Letters.isDigit(word.charAt(0))
        && word.indexOf(Prose.OPAQUE) < 0
        && !RIGHTLY_DOUBLED.contains(word)) {
      found.add(Check.REPEATED_WORD.at(first, second, word));
    }
    if (has(first, Trait.NEGATION) && has(second, Trait.AFFIRMATIVE)) {
      found.add(Check.NEGATED_VERB.at(first, second));
    } else if (has(first, Trait.TAKES_A_INFINITIVE) && has(second, Trait.MA_INFINITIVE)) {
      found.add(Check.A_INFINITIVE.at(first, second));
    } else if (has(first, Trait.TAKES_MA_INFINITIVE) && has(second, Trait.A_INFINITIVE)) {
      found.add(Check.MA_INFINITIVE.at(first, second));
    }
  }

  private void opener() {
    Token first = tokens.get(0);
    boolean reference = first.is("[") && tokens.size() > 2 && tokens.get(2).is("]");
    if (first.kind() == Token.Kind.PUNCTUATION
        && !first.isMark("()'-–—“" + TokenReader.QUOTES)
        && !reference) {
      Rule rule = Check.SENTENCE_OPENER.rule();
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
      Token word = tokens.get(last() - 1);
      if (has(word, Trait.SURE_CONJUNCTION) && !word.is("vaan")) {
        found.add(Check.FINAL_CONJUNCTION.at(word, word));
      }
    }
  }

  private void mainVerbs() {
    if (tokens.get(0).kind() == Token.Kind.PUNCTUATION) {
      return;
    }
    extraVerbs();
    List<Token> words = tokens.stream().filter(Token::isWord).toList();
    Optional<Token> lastMark =
        tokens.stream().filter(token -> token.kind() == Token.Kind.PUNCTUATION).reduce((a, b) -> b);
    if (words.size() > 1
        && lastMark.filter(mark -> mark.is(".") || mark.is("?")).isPresent()
        && words.stream()
            .allMatch(
                word ->
                    has(word, Trait.KNOWN)
                        && !has(word, Trait.POSSIBLE_VERB)
                        && !has(word, Trait.NEGATION))) {
      found.add(Check.MISSING_VERB.at(tokens.get(0), tokens.get(last())));
    }
  }

  private void extraVerbs() {
    int verb = -1;
    for (int index = 0; index < tokens.size(); index++) {
      Token token = tokens.get(index);
      if (token.kind() == Token.Kind.PUNCTUATION
          || has(token, Trait.POSSIBLE_CONJUNCTION)
          || opensIdiom(index, "siinä", "missä")
          || opensIdiom(index, "kävi", "miten")) {
        verb = -1;
      } else if (has(token, Trait.SURE_VERB)) {
        if (verb >= 0 && !(verb == index - 2 && token.is(tokens.get(verb).text()))) {
          found.add(Check.EXTRA_VERB.at(tokens.get(verb), token));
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

package dev.oiko.lang.en.sentence;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Doubt;
import dev.oiko.text.Tokens;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words of one sentence and their tags. They count from 1; beyond them are "^" and "$". */
public final class Sentence {
  private final Tokens tokens;
  private final int firstToken;
  private final boolean inParagraph;
  private final Word[] words;
  private final WordTable lexicon;
  private PartOfSpeech @Nullable [] tags;

  @SuppressWarnings("ReferenceEquality") // There is one word for each mark.
  Sentence(Tokens tokens, int firstToken, int endToken, boolean inParagraph, WordTable lexicon) {
    this.tokens = tokens;
    this.firstToken = firstToken;
    this.inParagraph = inParagraph;
    words = new Word[endToken - firstToken + 2];
    words[0] = lexicon.mark('^');
    words[words.length - 1] = lexicon.mark('$');
    for (int token = firstToken; token < endToken; token++) {
      Word word = lexicon.of(tokens, token);
      words[token - firstToken + 1] =
          word == words[0] || word == words[words.length - 1] ? lexicon.mark('#') : word;
    }
    this.lexicon = lexicon;
  }

  /** The index of "$". */
  public int end() {
    return words.length - 1;
  }

  public Word word(int index) {
    return words[Math.max(0, Math.min(index, end()))];
  }

  /** Most sentences are never asked, so they are tagged only now. */
  public PartOfSpeech tag(int index) {
    if (tags == null) {
      tags = Tagger.tag(words, lexicon);
    }
    return tags[Math.max(0, Math.min(index, end()))];
  }

  /** Whether it ends as a whole sentence does. */
  public boolean endsWithStop() {
    return Stream.of(".", "!", "?", ":")
        .anyMatch(mark -> word(end() - 1).is(mark) || word(end() - 2).is(mark));
  }

  /** Whether it is running text, which must be in whole sentences. */
  public boolean inParagraph() {
    return inParagraph;
  }

  public boolean isFirstOfBlock() {
    return firstToken == 0;
  }

  public boolean isWord(int index) {
    return index > 0 && index < end() && tokens.isWord(firstToken + index - 1);
  }

  /** Whether it is a word that stands free, with no capitals but the sentence's. */
  public boolean isPlain(int index) {
    return isWord(index)
        && !Tagger.isName(words[index], index)
        && !isTied(index, index - 1)
        && !isTied(index + 1, index + 1)
        && !isQuoted(index);
  }

  /** Whether it is a letter that its block uses as a variable, here or in another sentence. */
  public boolean isVariable(int index) {
    return isWord(index) && Variables.isOne(tokens, firstToken + index - 1);
  }

  private boolean isTied(int gap, int mark) {
    return isTight(gap) && (words[mark].is("-") || words[mark].is("/") || words[mark].is("*"));
  }

  private boolean isQuoted(int index) {
    return (words[index - 1].is("\"") || words[index - 1].is("'"))
        && words[index + 1].is(words[index - 1].text)
        && isTight(index);
  }

  /** Whether no space comes before the token. */
  public boolean isTight(int index) {
    return index > 1 && index < end() && startOffset(index) == endOffset(index - 1);
  }

  /** Where a token starts in the prose. */
  public int startOffset(int index) {
    return tokens.start(firstToken + index - 1);
  }

  public int endOffset(int index) {
    return tokens.end(firstToken + index - 1);
  }

  /** A range of tokens as it is written. */
  public String written(int from, int to) {
    return tokens.prose().substring(startOffset(from), endOffset(to - 1));
  }

  /** A finding on a range of tokens. The fixes get the range's capitals and apostrophes. */
  public Mistake mistake(Rule rule, int from, int to, String message, List<String> fixes) {
    String text = written(from, to);
    Casing casing =
        Casing.of(text) == Casing.UPPER
                && (text.length() > 2 || (isShouted(from - 1) && isShouted(to)))
            ? Casing.UPPER
            : words[from].casing == Casing.CAPITALIZED && (from == 1 || !words[from].is("i"))
                ? Casing.CAPITALIZED
                : Casing.LOWER;
    List<String> cased =
        fixes.stream()
            .map(
                fix ->
                    Apostrophes.like(text, fix.equalsIgnoreCase(text) ? fix : casing.applyTo(fix)))
            .filter(fix -> !fix.equals(text))
            .toList();
    return new Mistake(rule, startOffset(from), endOffset(to - 1), message, cased, Doubt.GRAMMAR);
  }

  private boolean isShouted(int index) {
    return isWord(index) && words[index].casing == Casing.UPPER;
  }

  @Override
  public String toString() {
    return IntStream.range(1, end())
        .mapToObj(index -> words[index] + "/" + tag(index))
        .collect(Collectors.joining(" "));
  }
}

package dev.oiko.lang;

import dev.oiko.grammar.Grammar;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.ListedWords;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.WordList;
import java.util.List;
import java.util.function.Function;

/**
 * All that the checker knows of one language. It is immutable and thread-safe.
 *
 * @param morphology describes each way to read a word, for people; nothing, in most languages
 */
public record Language(
    String tag,
    Speller speller,
    Autocorrect autocorrect,
    Grammar grammar,
    Function<String, List<WordForm>> morphology) {
  public Language(String tag, Speller speller, Autocorrect autocorrect, Grammar grammar) {
    this(tag, speller, autocorrect, grammar, word -> List.of());
  }

  /** The language in which the listed words are right too. */
  public Language with(WordList words) {
    ListedWords listed = new ListedWords(speller, words);
    return new Language(tag, listed, autocorrect.except(listed::covers), grammar, morphology);
  }

  public Language withSpeller(Speller other) {
    return new Language(tag, other, autocorrect, grammar, morphology);
  }

  public Language withTag(String other) {
    return new Language(other, speller, autocorrect, grammar, morphology);
  }
}

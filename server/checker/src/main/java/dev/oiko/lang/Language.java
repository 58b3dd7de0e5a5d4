package dev.oiko.lang;

import dev.oiko.grammar.Rule;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.ListedWords;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.WordList;
import java.util.List;

/** All that the checker knows of one language. It is immutable and thread-safe. */
public record Language(String tag, Speller speller, Autocorrect autocorrect, List<Rule> rules) {
  /** The language in which the listed words are right too. */
  public Language with(WordList words) {
    ListedWords listed = new ListedWords(speller, words);
    return new Language(tag, listed, autocorrect.except(listed::covers), rules);
  }
}

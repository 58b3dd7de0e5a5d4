package dev.oiko.lang.guess;

import dev.oiko.lang.Language;
import dev.oiko.lang.registry.Languages;
import dev.oiko.spelling.WordList;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import dev.oiko.text.Tokens;
import java.util.Optional;

/** The languages that one checker may use, each with the user's words. It is thread-safe. */
public final class LanguageChoice {
  private final Language own;
  private final Languages others;
  private final WordList words;
  private final LanguageGuesser guesser;
  private final Memo<Optional<Language>> named = new Memo<>(100, this::find);
  private final Memo<Optional<Language>> guessed = new Memo<>(100, this::findGuessed);

  public LanguageChoice(Language own, Languages others, WordList words) {
    this.own = own;
    this.others = others;
    this.words = words;
    this.guesser = new LanguageGuesser(others);
  }

  public LanguageChoice withoutWords() {
    return new LanguageChoice(own, others, WordList.EMPTY);
  }

  public boolean isAuto() {
    return own.tag().equals(Languages.AUTO);
  }

  /** What the words say about a block's language. */
  public LanguageGuess guess(Tokens tokens) {
    return guesser.guess(tokens);
  }

  /**
   * The language of a tag, if it is installed. The empty tag is the checker's own, and a tag such
   * as "en" in a document that is checked as "en-GB" keeps that dialect.
   */
  public Optional<Language> named(String tag) {
    return named.get(tag);
  }

  /** The same for a language that nobody asked for, in which only plain typos are warnings. */
  public Optional<Language> guessed(String tag) {
    return guessed.get(tag);
  }

  private Optional<Language> find(String tag) {
    boolean isOwn =
        tag.isEmpty() || Casing.lower(own.tag() + "-").startsWith(Casing.lower(tag) + "-");
    return (isOwn ? Optional.of(own) : others.nearest(tag))
        .map(language -> words.isEmpty() ? language : language.with(words));
  }

  private Optional<Language> findGuessed(String tag) {
    return named(tag)
        .map(
            language ->
                tag.equals(LanguageGuess.ENGLISH)
                    ? language
                    : language.withSpeller(new WarySpeller(language.speller(), tag)));
  }
}

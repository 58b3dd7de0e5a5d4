package dev.oiko.check;

import dev.oiko.check.chunks.Unchanged;
import dev.oiko.check.explain.Explanation;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severities;
import dev.oiko.finding.Severity;
import dev.oiko.grammar.Terms;
import dev.oiko.lang.Language;
import dev.oiko.lang.guess.LanguageGuess;
import dev.oiko.lang.guess.LanguageGuesser;
import dev.oiko.lang.registry.Languages;
import dev.oiko.markup.Format;
import dev.oiko.spelling.WordList;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import dev.oiko.text.Tokens;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** How texts are checked: in which language, with whose words and by which rules. Thread-safe. */
public final class Checker {
  private final Language language;
  private final Languages others;
  private final WordList words;
  private final Terms terms;
  private final LanguageGuesser guesser;
  private final Memo<Optional<Language>> byTag = new Memo<>(100, this::find);
  private final Severities severities;
  private final Map<String, Language> withWords = new ConcurrentHashMap<>();

  /** A checker with no word list, and each rule at its own severity. */
  public Checker(Language language, Languages others) {
    this(language, others, WordList.EMPTY, Terms.NONE, Severities.DEFAULT);
  }

  /** It finds in {@code others} any language that a document names. */
  public Checker(
      Language language, Languages others, WordList words, Terms terms, Severities severities) {
    this.terms = terms;
    this.language = language;
    this.others = others;
    this.words = words;
    this.severities = severities;
    this.guesser = new LanguageGuesser(withWords(language).speller(), others);
  }

  /** The findings for a text that will not change, from the least severity up. */
  public List<Finding> check(String text, Format<?> format, Severity least) {
    Document document = new Document(format, this, least);
    document.update(text, Unchanged.NOTHING);
    return document.findings(() -> false);
  }

  public List<Finding> check(String text, Format<?> format) {
    return check(text, format, Severity.HINT);
  }

  /** How a text is read, what is made of each word, and why a finding is or is not reported. */
  public Explanation explain(String text, Format<?> format) {
    Document document = new Document(format, this);
    document.update(text, Unchanged.NOTHING);
    return document.explain();
  }

  /** This checker without its word list, its terms and its choice of rules. */
  public Checker plain() {
    return new Checker(language, others);
  }

  /** What the words say about a block's language, for a checker whose own is {@code auto}. */
  LanguageGuess guess(Tokens tokens) {
    return guesser.guess(tokens);
  }

  Terms terms() {
    return terms;
  }

  Severities severities() {
    return severities;
  }

  /**
   * The language of a tag, if it is installed. The empty tag is the checker's own, and a tag such
   * as "en" in a document that is checked as "en-GB" keeps that dialect.
   */
  Optional<Language> language(String tag) {
    return byTag.get(tag);
  }

  private Optional<Language> find(String tag) {
    boolean own =
        tag.isEmpty() || Casing.lower(language.tag() + "-").startsWith(Casing.lower(tag) + "-");
    return (own ? Optional.of(language) : others.nearest(tag)).map(this::withWords);
  }

  private Language withWords(Language plain) {
    return words.isEmpty()
        ? plain
        : withWords.computeIfAbsent(plain.tag(), tag -> plain.with(words));
  }
}

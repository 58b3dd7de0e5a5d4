package dev.oiko.check;

import dev.oiko.check.chunks.Unchanged;
import dev.oiko.check.explain.Explanation;
import dev.oiko.file.FileContext;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severities;
import dev.oiko.finding.Severity;
import dev.oiko.grammar.Terms;
import dev.oiko.lang.Language;
import dev.oiko.lang.guess.LanguageChoice;
import dev.oiko.lang.registry.Languages;
import dev.oiko.lang.registry.Rules;
import dev.oiko.markup.Format;
import dev.oiko.spelling.WordList;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How texts are checked: in which language, with whose words and by which rules. Thread-safe. */
public final class Checker {
  private final LanguageChoice languages;
  private final Terms terms;
  private final Severities severities;
  private final FileContext file;
  private final Optional<Path> deepModel;

  /** The rules to run; empty for all. */
  private final Set<String> only;

  /** A checker with no word list, and each rule at its own severity. */
  public Checker(Language language, Languages others) {
    this(language, others, WordList.EMPTY, Terms.NONE, Severities.DEFAULT);
  }

  /** It finds in {@code others} any language that a document names. */
  public Checker(
      Language language, Languages others, WordList words, Terms terms, Severities severities) {
    this(
        new LanguageChoice(language, others, words),
        terms,
        severities,
        FileContext.NONE,
        Set.of(),
        Optional.empty());
  }

  private Checker(
      LanguageChoice languages,
      Terms terms,
      Severities severities,
      FileContext file,
      Set<String> only,
      Optional<Path> deepModel) {
    this.languages = languages;
    this.terms = terms;
    this.severities = severities;
    this.file = file;
    this.only = only;
    this.deepModel = deepModel;
  }

  /** This checker for the text of one file. It shares all that this one has loaded. */
  public Checker in(FileContext context) {
    return new Checker(languages, terms, severities, context, only, deepModel);
  }

  /** This checker with just those rules, and no work for the others; with none, with all. */
  public Checker only(Set<String> rules) {
    return new Checker(languages, terms, severities, file, Set.copyOf(rules), deepModel);
  }

  /** This checker with the deep model in that folder, which is loaded when a sentence needs it. */
  public Checker withDeepModel(Path folder) {
    return new Checker(languages, terms, severities, file, only, Optional.of(folder));
  }

  /** This checker without its word list, its terms and its choice of rules. */
  public Checker plain() {
    return new Checker(
        languages.withoutWords(), Terms.NONE, Severities.DEFAULT, file, Set.of(), Optional.empty());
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

  boolean runs(String rule) {
    return only.isEmpty() || only.contains(rule);
  }

  /** The patterns of misspelled phrases are a part of the grammar. */
  boolean runsGrammar() {
    return runs(Finding.SPELLING) || !only.stream().allMatch(Rules::isGeneral);
  }

  LanguageChoice languages() {
    return languages;
  }

  Terms terms() {
    return terms;
  }

  Severities severities() {
    return severities;
  }

  /** The folder of the deep model, if it is used. */
  public Optional<Path> deepModel() {
    return deepModel;
  }

  public FileContext file() {
    return file;
  }
}

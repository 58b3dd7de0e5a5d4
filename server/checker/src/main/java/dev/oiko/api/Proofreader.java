package dev.oiko.api;

import dev.oiko.check.Checker;
import dev.oiko.finding.Severities;
import dev.oiko.finding.Severity;
import dev.oiko.grammar.Terms;
import dev.oiko.lang.DictionaryRoots;
import dev.oiko.lang.Language;
import dev.oiko.lang.registry.Languages;
import dev.oiko.lang.registry.UnknownLanguageException;
import dev.oiko.markup.Format;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.spelling.WordList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * Checks the spelling and grammar of strings. It is immutable and thread-safe; keep one, since it
 * remembers the words that it has seen.
 *
 * <pre>{@code
 * for (Problem problem : Proofreader.of("en").check("We recieve a apple.")) {
 *   System.out.println(problem.text() + " -> " + problem.suggestions());
 * }
 * }</pre>
 */
public final class Proofreader {
  private static final Languages LANGUAGES = new Languages(DictionaryRoots.after(List.of()));
  private static final Formats FORMATS = new Formats(SourceCode.Options.DEFAULT);

  private final Language language;
  private final List<String> words;
  private final Severity least;
  private final Checker checker;

  private Proofreader(Language language, List<String> words, Severity least) {
    this.language = language;
    this.words = words;
    this.least = least;
    this.checker =
        new Checker(language, LANGUAGES, new WordList(words), Terms.NONE, Severities.DEFAULT);
  }

  /**
   * A proofreader that reports warnings. It reads no settings and no word lists.
   *
   * @param language {@code en}, {@code en-US}, {@code en-GB}, {@code auto} or an installed
   *     dictionary's tag
   * @throws IllegalArgumentException if there is no such language
   */
  public static Proofreader of(String language) {
    try {
      return new Proofreader(LANGUAGES.get(language), List.of(), Severity.WARNING);
    } catch (UnknownLanguageException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** A proofreader to which these words are right too. */
  public Proofreader withWords(Collection<String> more) {
    return new Proofreader(language, Stream.concat(words.stream(), more.stream()).toList(), least);
  }

  /** A proofreader that reports what is at or above this level. */
  public Proofreader reporting(Problem.Level level) {
    return new Proofreader(language, words, Severity.valueOf(level.name()));
  }

  /** The problems in plain text, in order. */
  public List<Problem> check(String text) {
    return check(text, "text");
  }

  /**
   * The problems in the prose of markup or source code, in order.
   *
   * @param format a format's name or extension, such as {@code markdown} or {@code py}
   * @throws IllegalArgumentException if there is no such format
   */
  public List<Problem> check(String text, String format) {
    Format<?> known =
        FORMATS
            .named(format)
            .orElseThrow(() -> new IllegalArgumentException("unknown format '" + format + "'"));
    return checker.check(text, known, least).stream()
        .map(finding -> new Problem(finding, text))
        .toList();
  }
}

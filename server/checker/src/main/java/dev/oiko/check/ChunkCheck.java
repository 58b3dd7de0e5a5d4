package dev.oiko.check;

import dev.oiko.check.directives.Directive;
import dev.oiko.check.pending.CheckedChunk;
import dev.oiko.check.pending.PendingFinding;
import dev.oiko.check.pending.PendingFinding.Origin;
import dev.oiko.check.pending.SlowSentence;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.SlowCheck;
import dev.oiko.grammar.Terms;
import dev.oiko.lang.Language;
import dev.oiko.lang.guess.LanguageGuess;
import dev.oiko.lang.registry.Languages;
import dev.oiko.lang.registry.UnknownLanguageException;
import dev.oiko.text.Doubt;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Identifiers;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Checks the blocks of one chunk, each in its language. */
final class ChunkCheck {
  private final ProseCollector content;
  private final Checker checker;
  private final String tagBefore;
  private final String fallback;
  private final List<Directive> directives;
  private final List<PendingFinding> found = new ArrayList<>();
  private final List<LanguageGuess> guesses = new ArrayList<>();
  private final NavigableMap<Integer, String> tagsByOffset = new TreeMap<>();
  private final List<SlowSentence> slow = new ArrayList<>();
  private boolean usedFallback;

  /**
   * @param tagBefore the language that directives have chosen so far; empty if none has
   * @param fallback the language of a block that is too short to tell its own
   */
  ChunkCheck(ProseCollector content, Checker checker, String tagBefore, String fallback) {
    this.content = content;
    this.checker = checker;
    this.tagBefore = tagBefore;
    this.fallback = fallback;
    this.directives = Directive.in(content);
    for (Directive directive : directives) {
      if (directive.kind() == Directive.Kind.LANG) {
        tagsByOffset.put(
            directive.offset(),
            directive.arguments().isEmpty() ? "" : directive.arguments().get(0));
      }
    }
  }

  CheckedChunk run(Severity least) {
    boolean allRules =
        least != Severity.WARNING
            || checker.severities().byRule().containsValue(Optional.of(Severity.WARNING));
    Set<String> codeWords = content.codeWords();
    List<String> proseWords = new ArrayList<>();
    for (Prose prose : content.blocks()) {
      Tokens tokens = Tokenizer.tokenize(prose.text());
      Optional<Language> language = languageOf(prose, tokens);
      if (language.isPresent()) {
        check(language.get(), prose, tokens, allRules);
        if (least != Severity.WARNING && !prose.isSkimmed() && !prose.isIdentifier()) {
          language
              .get()
              .grammar()
              .slowCheck(checker.deepModel())
              .ifPresent(check -> putOff(check, prose, tokens));
        }
      }
      if (prose.isSkimmed()) {
        continue;
      }
      for (int token = 0; token < tokens.size(); token++) {
        if (tokens.kind(token) == Tokens.Kind.OPAQUE) {
          Identifiers.addWords(prose.text(), tokens.start(token), tokens.end(token), codeWords);
        } else if (tokens.isWord(token)) {
          proseWords.add(tokens.text(token));
        }
      }
    }
    for (Directive directive : directives) {
      if (directive.kind() == Directive.Kind.LANG
          && checker.languages().named(tagAt(directive.offset())).isEmpty()) {
        reportMissing(directive);
      }
    }
    found.sort(Comparator.comparingInt(pending -> pending.excerpt().sourceStart()));
    return new CheckedChunk(
        List.copyOf(found),
        List.copyOf(slow),
        List.copyOf(proseWords),
        List.copyOf(codeWords),
        directives,
        List.copyOf(guesses),
        tagBefore,
        tagAt(Integer.MAX_VALUE),
        usedFallback ? fallback : null);
  }

  /** The language that markup or a directive gives the block, or else the checker's. */
  Optional<Language> languageOf(Prose prose, Tokens tokens) {
    String tag = prose.language().isEmpty() ? tagAt(prose.sourceStart(0)) : prose.language();
    if (prose.isCode() && !prose.language().isEmpty() && checker.languages().isAuto()) {
      // A catalogue names its language, but nobody has asked to have translations checked.
      return checker.languages().guessed(tag.split("[-_]", 2)[0]);
    }
    Optional<Language> chosen = checker.languages().named(tag);
    if (chosen.isEmpty() || !chosen.get().tag().equals(Languages.AUTO) || prose.isSkimmed()) {
      return chosen;
    }
    LanguageGuess guess = checker.languages().guess(tokens);
    if (guess.tag().isEmpty()) {
      usedFallback = true;
      return checker.languages().guessed(fallback);
    }
    guesses.add(guess);
    Optional<Language> guessed = checker.languages().guessed(guess.tag());
    if (guessed.isEmpty()) {
      reportForeign(guess.tag(), prose, tokens);
    }
    return guessed;
  }

  private void check(Language language, Prose prose, Tokens tokens, boolean allRules) {
    boolean spells = checker.runs(Finding.SPELLING) || checker.runs(Finding.UNKNOWN_WORD);
    if (prose.isSkimmed()) {
      if (spells) {
        new SpellingCheck(language, prose, tokens, found).skim();
      }
      return;
    }
    if (checker.runs(Terms.RULE.id())) {
      for (Mistake mistake : checker.terms().check(prose, tokens, allRules)) {
        found.add(PendingFinding.of(mistake, Origin.INDEPENDENT_RULE, -1, prose));
      }
    }
    if (checker.runsGrammar()) {
      int rank = 1;
      Origin origin =
          language.grammar().rulesAreIndependent() ? Origin.INDEPENDENT_RULE : Origin.RULE;
      for (Mistake mistake : language.grammar().check(prose, tokens, allRules, checker::runs)) {
        found.add(PendingFinding.of(mistake, origin, rank++, prose));
      }
    }
    if (spells) {
      new SpellingCheck(language, prose, tokens, found).run();
    }
  }

  private void putOff(SlowCheck check, Prose prose, Tokens tokens) {
    if (check.ruleIds().stream()
        .anyMatch(id -> checker.runs(id) && !checker.severities().isOff(id))) {
      int first = 0;
      for (int end : check.sentenceEnds(tokens)) {
        slow.add(new SlowSentence(check, prose, tokens.start(first), tokens.end(end - 1)));
        first = end;
      }
    }
  }

  private String tagAt(int offset) {
    Map.Entry<Integer, String> last = tagsByOffset.floorEntry(offset);
    return last == null ? tagBefore : last.getValue();
  }

  /** Text that the writer asked to have checked must not pass in silence. */
  private void reportMissing(Directive directive) {
    ProseCollector name = new ProseCollector(content.source());
    name.text(directive.offset(), directive.offset() + "oiko:lang".length());
    Prose prose = name.blocks().get(0);
    String tag = tagAt(directive.offset());
    report(
        prose.excerpt(0, prose.text().length()),
        Finding.MISSING_LANGUAGE,
        Severity.WARNING,
        "No dictionary for '"
            + tag
            + "' is installed, so what follows is not checked; "
            + UnknownLanguageException.advice(tag)
            + ".");
  }

  private void reportForeign(String tag, Prose prose, Tokens tokens) {
    String message =
        tag.equals(LanguageGuess.UNNAMED)
            ? "This paragraph is not checked: it is in no language that is installed."
            : "This paragraph is not checked: it seems to be in "
                + Locale.forLanguageTag(tag).getDisplayLanguage(Locale.ENGLISH)
                + ". To check it, "
                + UnknownLanguageException.advice(tag)
                + ".";
    report(
        prose.excerpt(tokens.start(0), tokens.end(0)),
        Finding.FOREIGN_LANGUAGE,
        Severity.HINT,
        message);
  }

  private void report(Excerpt excerpt, String rule, Severity severity, String message) {
    found.add(
        new PendingFinding.Settled(
            excerpt,
            Origin.REMARK,
            0,
            new Finding.Content(rule, severity, message, Doubt.NO_FIX, List::of)));
  }
}

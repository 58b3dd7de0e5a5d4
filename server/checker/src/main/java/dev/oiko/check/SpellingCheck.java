package dev.oiko.check;

import dev.oiko.lang.Language;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.Speller;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.util.List;
import java.util.function.Supplier;

/** Runs a language's autocorrect and speller over a block of prose. */
final class SpellingCheck {
  private static final String RULE = "spelling";
  private static final int SUGGESTIONS = 5;

  private final Language language;
  private final Prose prose;
  private final List<Finding> findings;

  private SpellingCheck(Language language, Prose prose, List<Finding> findings) {
    this.language = language;
    this.prose = prose;
    this.findings = findings;
  }

  static void run(Language language, Prose prose, List<Finding> findings) {
    SpellingCheck check = new SpellingCheck(language, prose, findings);
    Tokens tokens = Tokenizer.tokenize(prose.text());
    for (int token = 0; token < tokens.size(); token++) {
      if (!tokens.isWord(token)) {
        continue;
      }
      Autocorrect.Match match = language.autocorrect().matchAt(tokens, token);
      if (match == null) {
        check.judge(tokens.start(token), tokens.text(token));
      } else {
        Excerpt excerpt = prose.excerpt(tokens.start(token), tokens.end(match.lastToken()));
        String message = "“" + excerpt.text() + "” should be “" + match.fix() + "”.";
        check.report(excerpt, message, () -> List.of(match.fix()));
        token = match.lastToken();
      }
    }
  }

  private void judge(int start, String written) {
    String word = Apostrophes.straighten(written);
    Speller speller = language.speller();
    if (speller.accepts(word)) {
      return;
    }
    if (word.indexOf('-') >= 0) {
      int partStart = start;
      for (String part : written.split("-", -1)) {
        judge(partStart, part);
        partStart += part.length() + 1;
      }
    } else if (Casing.of(word) == Casing.LOWER || Casing.of(word) == Casing.CAPITALIZED) {
      report(
          prose.excerpt(start, start + word.length()),
          "“" + written + "” is not in the dictionary.",
          () ->
              speller.suggest(word, SUGGESTIONS).stream()
                  .map(fix -> Apostrophes.like(written, fix))
                  .toList());
    }
  }

  private void report(Excerpt excerpt, String message, Supplier<List<String>> fixes) {
    findings.add(
        new Finding(
            excerpt.sourceStart(),
            excerpt.sourceEnd(),
            RULE,
            Severity.WARNING,
            message,
            () -> fixes.get().stream().map(excerpt::sourceFor).toList()));
  }
}

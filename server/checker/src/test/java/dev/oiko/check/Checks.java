package dev.oiko.check;

import dev.oiko.file.FileContext;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.lang.registry.Languages;
import dev.oiko.markup.Format;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import java.util.List;
import java.util.Set;

/** Shorthand for tests: findings as text. */
final class Checks {
  static final Languages LANGUAGES = new Languages(List.of());

  static final Formats FORMATS = new Formats(SourceCode.Options.DEFAULT);

  private Checks() {}

  static Checker checker(String language) {
    return new Checker(LANGUAGES.get(language), LANGUAGES);
  }

  static Format<?> format(String fileName) {
    return FORMATS.find("", fileName, "").orElseThrow();
  }

  static List<Finding> warnings(String language, String fileName, String text) {
    return checker(language)
        .check(text, FORMATS.forFile("", FileContext.of(fileName, Set.of()), text))
        .stream()
        .filter(finding -> finding.severity() == Severity.WARNING)
        .toList();
  }

  /** The text after the first suggestion of each warning is applied. */
  static String fixed(String fileName, String text) {
    return fixed("en", fileName, text);
  }

  static String fixed(String language, String fileName, String text) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Finding finding : warnings(language, fileName, text)) {
      result.append(text, copied, finding.start()).append(finding.suggestions().get(0));
      copied = finding.end();
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** The source of each finding of any severity. */
  static List<String> flagged(String fileName, String text) {
    return checker("en")
        .check(text, FORMATS.forFile("", FileContext.of(fileName, Set.of()), text))
        .stream()
        .map(finding -> text.substring(finding.start(), finding.end()))
        .toList();
  }
}

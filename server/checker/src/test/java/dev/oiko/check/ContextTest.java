package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.oiko.check.chunks.Unchanged;
import dev.oiko.check.pending.SlowSentence;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severities;
import dev.oiko.finding.Severity;
import dev.oiko.grammar.Terms;
import dev.oiko.markup.Format;
import dev.oiko.spelling.WordList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The findings of the context model. */
class ContextTest {
  private static final String MISSING =
      "You will need restart the server after you change this setting.";

  private static List<Finding> found(String fileName, String text) {
    return Checks.checker("auto").check(text, Checks.format(fileName), Severity.INFO);
  }

  private static Checker with(String rule, Optional<Severity> severity) {
    return new Checker(
        Checks.LANGUAGES.get("en"),
        Checks.LANGUAGES,
        WordList.EMPTY,
        Terms.NONE,
        new Severities(Map.of(rule, severity)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          You will need restart the server after you change this setting. | missing-word   | to restart | “to” seems to be missing before “restart”.
          This option is used by the of parser to find the end of a line. | extra-word     | parser     | “of” seems to be left over before “parser”.
          The default value can me changed in the configuration file.     | real-word-typo | be         | “be” fits here far better than “me”.
          """)
  void aFindingIsNeverSureAndNamesTheWords(String text, String rule, String fix, String message) {
    List<Finding> found = found("a.md", text);
    assertEquals(
        List.of(List.of(rule, fix, message)),
        found.stream()
            .map(one -> List.of(one.rule(), one.suggestions().get(0), one.message()))
            .toList());
    assertFalse(found.get(0).isSure());
  }

  @Test
  void itIsNeverAWarningAndItsRuleTurnsItOff() {
    Format<?> format = Checks.format("a.md");
    assertEquals(
        List.of(Severity.INFO),
        with("missing-word", Optional.of(Severity.WARNING)).check(MISSING, format).stream()
            .map(Finding::severity)
            .toList());
    assertEquals(List.of(), with("missing-word", Optional.empty()).check(MISSING, format));
  }

  @Test
  void warningsAreTheSameWithAndWithoutIt() {
    String text =
        MISSING + " It it will recieve a apple, and the function return the teh value of of it.";
    Function<Severity, List<String>> warnings =
        least ->
            Checks.checker("en").check(text, Checks.format("a.md"), least).stream()
                .filter(finding -> finding.severity() == Severity.WARNING)
                .map(finding -> finding + " " + finding.suggestions())
                .toList();
    assertFalse(warnings.apply(Severity.WARNING).isEmpty());
    assertEquals(warnings.apply(Severity.WARNING), warnings.apply(Severity.HINT));
  }

  @Test
  void theOtherFindingsDoNotWaitForIt() {
    Document document = new Document(Checks.format("a.md"), Checks.checker("en"));
    document.update(
        MISSING + " We recieve it.\n\nAll is well in this paragraph.\n", Unchanged.NOTHING);
    assertEquals(
        List.of("spelling"),
        document.findingsSoFar(() -> false).stream().map(Finding::rule).toList());
    document.unreadSentences(0).forEach(SlowSentence::read);
    assertEquals(
        List.of("missing-word", "spelling"),
        document.findingsSoFar(() -> false).stream().map(Finding::rule).toList());
    assertEquals(List.of(), document.unreadSentences(0));
  }

  @Test
  void terseAndForeignTextIsLeftAlone() {
    assertEquals(
        List.of(),
        found(
            "a.md",
            "# Add support for new format\n\n- Fix crash when file is empty\n- Remove last item of list\n"));
    assertEquals(List.of(), found("a.py", "# Return size of buffer in bytes\n"));
    assertEquals(
        List.of(),
        found(
                "a.md",
                "It says this in the log of the server. Dit is de map in de die we is open.\n")
            .stream()
            .filter(one -> !one.isAboutSpelling())
            .toList());
  }
}

package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.finding.Severity;
import dev.oiko.lang.en.English;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
  private static final Pattern MARK = Pattern.compile("\\{(.*?)>(.*?)}");

  private static List<String> found(String fileName, String text) {
    return Checks.checker("en").check(text, Checks.format(fileName)).stream()
        .filter(finding -> finding.severity() != Severity.HINT)
        .map(
            finding ->
                finding.rule()
                    + " "
                    + text.substring(finding.start(), finding.end())
                    + ">"
                    + finding.suggestions().get(0))
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> eachRuleFixesItsWrongExamplesAndPassesItsRightOnes() {
    return new English()
        .rules().stream()
            .map(
                rule ->
                    DynamicTest.dynamicTest(
                        rule.id(),
                        () -> {
                          assertFalse(
                              rule.wrong().isEmpty() || rule.right().isEmpty(),
                              "examples of both kinds");
                          Map<String, List<String>> expected = new HashMap<>();
                          for (String example : rule.wrong()) {
                            Matcher mark = MARK.matcher(example);
                            assertTrue(mark.find(), example);
                            String finding = rule.id() + " " + mark.group(1) + ">" + mark.group(2);
                            expected.put(mark.replaceFirst("$1"), List.of(finding));
                            expected.put(mark.replaceFirst("$2"), List.of());
                          }
                          rule.right().forEach(example -> expected.put(example, List.of()));
                          assertAll(
                              expected.entrySet().stream()
                                  .map(
                                      example ->
                                          () ->
                                              assertEquals(
                                                  example.getValue(),
                                                  found("a.txt", example.getKey()),
                                                  example.getKey())));
                        }));
  }

  @Test
  void rulesSeeThroughMarkupAndKeepIt() {
    assertEquals(List.of("a-an a>an"), found("a.md", "She ate a **apple** today."));
    assertEquals(
        "This way is *easier* to read.",
        Checks.fixed("a.md", "This way is *more easier* to read."));
  }

  @Test
  void inlineCodeKeepsWordsApart() {
    assertEquals(
        List.of(), found("a.md", "Pass an `int` argument to `f` to see it, as the `the` shows."));
  }

  @Test
  void anArticleGoesByHowCodeIsSaid() {
    assertEquals(
        "Give it a `Window`, an `index_name`, an `i32` or a `u8`.",
        Checks.fixed("a.md", "Give it an `Window`, a `index_name`, a `i32` or an `u8`."));
    assertEquals(
        List.of(),
        found(
            "a.md",
            "Take an `mpsc` or a `mpsc` queue, a `&item`, an `Rc` or a `io::Read`, an `SVG` or $a$ a $x$."));
  }

  @Test
  void anyWordMayBeRepeatedByMistake() {
    assertEquals(
        "We can go when the job is finished at noon, as it is more accurate than that.",
        Checks.fixed(
            "a.md",
            "We can can go when the job is finished finished at noon, as it is more accurate accurate than that."));
    assertEquals(
        List.of(),
        Checks.warnings(
            "en",
            "a.md",
            "It is a very very long long value, and we know that that one is the type type."));
  }

  @Test
  void aPossessiveBeforeAnAdjectiveIsLeftAlone() {
    assertEquals(
        List.of(),
        Checks.warnings(
            "en",
            "a.md",
            "The town shows its true face, its just laws and its going concerns. Add your a and b."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count\n    the number of items that the list has.\n",
        "The file is opened at once. *buffering* has the same meaning as before.\n",
        "Run this::\n\n    make\n\nto build the program and all of its tests.\n",
        "It is found from the current working directory.\n",
        "Keep in mind to include the main folders.\n",
        "Note this setting only affects windows that are opened later.\n",
        "This method sends the signal *signal* to the child.\n"
      })
  void theHabitsOfManualsAreLeftAlone(String text) {
    assertEquals(List.of(), found("a.rst", text));
  }

  @Test
  void theLetterAMayNameAThing() {
    assertEquals(
        List.of(), Checks.warnings("en", "a.md", "Without an address, the a tag has no role."));
  }

  @Test
  void fragmentsNeedNoCapital() {
    assertEquals(
        List.of(),
        found(
            "a.md",
            "# the first steps of the tour.\n\n- the list has three items.\n\n| the cell has some text. |\n|---|\n"));
    assertEquals(List.of(), found("a.py", "# the comment has some text.\n"));
    assertEquals(
        List.of("sentence-capital the>The"), found("a.md", "the paragraph has some text.\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Use version 1.2.3 or later, i.e. the new one.",
        "Edit setup.py and main.c, etc. before you go.",
        "It was Dr. Smith vs. the rest of them.",
        "Wait... then try it again."
      })
  void notEveryDotEndsASentence(String text) {
    assertEquals(List.of(), found("a.txt", text));
  }

  @Test
  void aFixKeepsCase() {
    assertEquals("Easier is better.", Checks.fixed("a.txt", "More easier is better."));
  }
}

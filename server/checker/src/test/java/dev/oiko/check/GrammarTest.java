package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.lang.en.English;
import dev.oiko.lang.en.patterns.Idioms;
import dev.oiko.text.Resources;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The answer {answer }is in the back of the book.",
        "You must use {use }`open` for it, as we do.",
        "The plan relies on {on }the weather.",
        "The bells hang in {in }a row of three.",
        "I think this is {is }a good place for the tent."
      })
  void soMayANounOrAPreposition(String text) {
    assertEquals(text.replaceAll("\\{.*}", ""), Checks.fixed("a.md", text.replaceAll("[{}]", "")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "This is the town that we lived in in the spring.",
        "The old code was left in in case of need.",
        "What it is is a list of the names.",
        "You can test test cases with it in the shell.",
        "Set the name name in the file of the user."
      })
  void twoThatOnlyMeetAreNoRepeat(String text) {
    assertEquals(List.of(), Checks.warnings("en", "a.md", text));
  }

  @Test
  void initialsAndPathsAreSaidAloudToo() {
    assertEquals(
        "Open an HTTP/2 stream, an ssh link, an `HttpClient` or an `os.Error` with an up-to-date key.",
        Checks.fixed(
            "a.md",
            "Open a HTTP/2 stream, a ssh link, a `HttpClient` or a `os.Error` with a up-to-date key."));
    assertEquals(List.of("a-an an>a"), found("a.rst", "It returns an :class:`Window` to you.\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"```sh\nmake\n```\n\n", "```\nmake\n```\n", "    make\n\n"})
  void aSentenceMayGoOnAfterABlockOfCode(String code) {
    String rest = "and the tool writes the files to the folder.\n";
    assertEquals(List.of(), found("a.md", "To build it, run\n\n" + code + rest));
    assertEquals(
        List.of("sentence-capital and>And"), found("a.md", code + "The build is done.\n\n" + rest));
  }

  @Test
  void aGoCommentStartsWithTheNameThatItDocuments() {
    String comment = "// Contains contains the logic to find a key.\n";
    assertEquals(List.of(), found("a.go", comment + "func Contains() {}\n"));
    assertEquals(List.of(), found("a.go", comment + "func (m *Map) Contains() {}\n"));
    assertEquals(
        List.of(), found("a.go", "type T struct {\n\t" + comment + "\tContains bool\n}\n"));
    assertEquals(
        List.of("repeated-word Contains contains>Contains"),
        found("a.go", comment + "func Find() {}\n"));
  }

  @TestFactory
  Stream<DynamicTest> idiomsAreLeftAlone() {
    return Resources.rows(Idioms.class, "idioms.txt").stream()
        .filter(line -> line.startsWith("  right "))
        .map(line -> line.substring("  right ".length()))
        .map(
            text ->
                DynamicTest.dynamicTest(text, () -> assertEquals(List.of(), found("a.txt", text))));
  }

  @Test
  void theNounBeforeAReferenceIsTheSubject() {
    assertEquals(
        List.of("“Table” is singular, so write “shows”."),
        Checks.warnings("en", "a.tex", "Table~\\ref{t} show the results.\n").stream()
            .map(Finding::message)
            .toList());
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

package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.testing.Seeded;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnglishTest {
  private static List<Finding> findings(String language, String text) {
    return Checks.checker(language).check(text, Checks.format("a.md"));
  }

  private static List<String> rules(String text) {
    return findings("en", text).stream().map(Finding::rule).toList();
  }

  private static List<String> suggestions(String word) {
    return Checks.LANGUAGES.get("en").speller().suggest(word, Neighbours.NONE, 5).stream()
        .map(Suggestion::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "fisics, physics",
        "nolij, knowledge",
        "kwestyun, question",
        "keyboatd, keyboard",
        "implentation, implementation",
        "ofthe, of the",
        "dont, don't",
        "github, GitHub",
        "Javascirpt, JavaScript",
        "kuberentes, Kubernetes",
        "thinked, thought",
        "skedjool, schedule"
      })
  void suggestsWhatWasMeantFirst(String word, String meant) {
    assertEquals(meant, suggestions(word).get(0));
  }

  @Test
  void addsNoPossessiveEndingToAPlural() {
    assertEquals("government's", suggestions("goverment's").get(0));
    assertFalse(suggestions("goverment's").contains("governments's"));
    assertEquals("process's", suggestions("proccess's").get(0));
    assertEquals("princess's", suggestions("prinsess's").get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          It is more efficient thn that. | It is more efficient than that.
          Save it and thn run it.        | Save it and then run it.
          Most ofthe time.               | Most of the time.
          Read th e file.                | Read the file.
          The confi guration is saved.   | The configuration is saved.
          We know thi sis true.          | We know this is true.
          It cant be in the calender.    | It can't be in the calendar.
          Heres a demo, so wheres yours? | Here's a demo, so where's yours?
          I think itll work.             | I think it'll work.
          THe end.                       | The end.
          NEVER SEPERATE THEM.           | NEVER SEPARATE THEM.
          """)
  void fixesTyposInContext(String text, String expected) {
    assertEquals(expected, Checks.fixed("a.md", text));
  }

  @Test
  void knowsProgrammersWords() {
    assertEquals(
        List.of(),
        rules(
            "Pipe stdout to npm; namespaces give idempotency in Kubernetes, GITHUB and PostgreSQL's mutexes."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"frobnitz", "Zorblatt", "unshardable", "shardmap", "reshardings", "github", "Loë"})
  void aNameOrJargonIsOnlyAHint(String word) {
    List<Finding> found = findings("en", "We asked about " + word + " today.");
    assertEquals(List.of(Finding.UNKNOWN_WORD), found.stream().map(Finding::rule).toList());
    assertEquals(Severity.HINT, found.get(0).severity());
  }

  @Test
  void aCapitalOrAnInitialBesideAWordSpeaksForAName() {

    assertEquals(List.of(Finding.UNKNOWN_WORD), rules("Guenter Smith wrote it."));
    assertEquals(List.of(Finding.UNKNOWN_WORD), rules("Ask Ann T. Guenter about it."));
    assertEquals("Installation Guide", Checks.fixed("a.md", "Instalation Guide"));
  }

  @Test
  void aCoinedVerbIsNotFixedUnseen() {
    assertFalse(findings("en", "It runs on an offlined disk.").get(0).isSure());
    assertFalse(findings("en", "It is called when mmapping a region.").get(0).isSure());
    assertTrue(findings("en", "It is formated as text.").get(0).isSure());
  }

  @Test
  void aRareWordIsNotATypoJustForBeingNearACommonOne() {
    assertEquals(
        List.of(), rules("Delays ensue if we cede the crates, or the verso is interfaced."));
  }

  @Test
  void saysNothingOfOtherScriptsAcronymsAndIdentifiers() {
    assertEquals(List.of(), rules("The 設定 and привет of XQZPLT use parseHdr."));
  }

  @Test
  void theDocumentsOwnUseExcusesAWordButNotACheapSlip() {
    String use = "Start %1$s now.\n\n```\n%1$s --now\n```\n\nThen %1$s runs, and %1$s stops.";
    assertEquals(List.of(Finding.SPELLING), rules("Start bundlo now."));
    assertEquals(Collections.nCopies(3, Finding.UNKNOWN_WORD), rules(use.formatted("bundlo")));
    assertEquals(Collections.nCopies(3, Finding.SPELLING), rules(use.formatted("beleive")));
  }

  @Test
  void aPlainVerdictDoesNotFlickerWhileOtherTextIsTyped() {
    String typed = "the other words, which Someone types. And more";
    for (String word :
        List.of("recieve", "becuase", "wht", "tenat", "textfile", "frobnitz", "shardmap", "lang")) {
      List<String> verdict = rules("We " + word + " it");
      for (int length = 0; length <= typed.length(); length++) {
        String more = typed.substring(0, length);
        for (String text : List.of("We " + word + " " + more, more + " " + word + " it")) {
          int start = text.indexOf(word);
          List<String> now =
              findings("en", text).stream()
                  .filter(f -> f.isAboutSpelling() && f.start() <= start && start < f.end())
                  .map(Finding::rule)
                  .toList();
          assertEquals(verdict, now, text);
        }
      }
    }
  }

  @Test
  void offensiveWordsAreAcceptedButNeverSuggested() {
    assertEquals(List.of(), rules("This shit is fucking broken."));
    assertFalse(suggestions("shitt").contains("shit"));
    assertFalse(suggestions("fuckking").contains("fucking"));
  }

  @ParameterizedTest
  @CsvSource({
    "colour, color",
    "centre, center",
    "neighbour, neighbor",
    "analyse, analyze",
    "licence, license",
    "aluminium, aluminum",
    "serialisable, serializable"
  })
  void theOtherDialectsSpellingComesFirst(String british, String american) {
    assertEquals(american, Checks.fixed("en-US", "a.md", british));
    assertEquals(british, Checks.fixed("en-GB", "a.md", british));
    assertEquals(List.of(), rules(british + " " + american));
  }

  @Test
  void aDialectsFindingSaysWhy() {
    assertEquals(
        "“center” is American; the British spelling is “centre”.",
        findings("en-GB", "center").get(0).message());
    assertEquals(List.of(), Checks.warnings("en-US", "a.md", "Ask the Labour Party."));
  }

  @Test
  void aFixIsSureOnlyIfNothingElseIsLikely() {
    Predicate<String> isSure = text -> findings("en", text).get(0).isSure();
    assertTrue(isSure.test("We recieve it."));
    assertTrue(isSure.test("We saw teh end."));
    assertFalse(isSure.test("Thes"), "this, these and the are all likely");
    assertFalse(isSure.test("We recieve it with `recieve`."), "it may be a name");
  }

  @Test
  void anyStringGetsAnAnswer() {
    Speller speller = Checks.LANGUAGES.get("en").speller();
    List<String> pieces =
        List.of(
            "a", "E", "'", "'s", "-", " ", "é", "ß", "İ", "😀", "\ud800", "1", "[", "x".repeat(60));
    Seeded.times(
        500,
        random -> {
          String word = Seeded.text(random, pieces, 5);
          if (!speller.accepts(word)) {
            assertTrue(speller.suggest(word, Neighbours.NONE, 3).size() <= 3);
          }
          findings("en", word)
              .forEach(finding -> assertFalse(finding.suggestions().contains(word)));
        });
  }
}

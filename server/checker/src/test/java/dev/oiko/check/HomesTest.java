package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oiko.finding.Finding;
import dev.oiko.spelling.Neighbours;
import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes of one kind are treated alike, and what only looks like one is left alone. */
class HomesTest {
  private static List<String> warnings(String text) {
    return Checks.warnings("en", "a.md", text).stream()
        .map(found -> found.rule() + " " + found.text() + (found.isSure() ? " sure" : ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "been", "done", "gone", "had", "known", "made", "said", "seen", "taken", "written"
      })
  void ofForHaveIsOneMistakeBeforeAnyParticiple(String participle) {
    for (String modal : List.of("could", "shouldn't", "wouldn’t", "must")) {
      assertEquals(List.of("modal-of of"), warnings("We " + modal + " of " + participle + " it."));
    }
  }

  static Stream<Arguments> contractions() throws IOException {
    return Files.readAllLines(Programs.ROOT.resolve("dictionaries/en/contractions.tsv")).stream()
        .filter(line -> !line.startsWith("#") && !line.isBlank() && !line.endsWith("word"))
        .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
  }

  @ParameterizedTest
  @MethodSource("contractions")
  void aLostApostropheIsTheFirstSuggestion(String contraction, String grade) {
    String bare = contraction.replace("'", "");
    assertEquals(
        contraction,
        Checks.LANGUAGES.get("en").speller().suggest(bare, Neighbours.NONE, 1).get(0).text());
    if (grade.equals("sure")) {
      assertEquals(List.of("spelling " + bare + " sure"), warnings("So " + bare + " at it."));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Swap the bent key for the straight one in the same drawer.",
        "If you need a cup, there is one in the same cupboard.",
        "Open the case and point the lamp at the wall.",
        "The cooler serves all intensive purposes.",
        "The queen had a trouble free reign of forty years.",
        "When prices peaked my interest was elsewhere.",
        "Do not let a spike sneak peak values past the filter.",
        "After the train wreck havoc ruled the town.",
        "The cat ate cheese and waited, and its baited breath drew the mice.",
        "The beckon call wakes the other thread.",
        "In a dry year deep-seeded wheat does better.",
        "They saved what they could of written records."
      })
  void aRightSentenceMayHoldTheWordsOfAWrongPhrase(String text) {
    assertEquals(List.of(), warnings(text));
  }

  @ParameterizedTest
  @CsvSource({"We thank Noone for the idea., false", "Noone came to the door., true"})
  void aKnownSlipWithACapitalOfItsOwnMayBeAName(String text, boolean fixed) {
    assertEquals(fixed, Checks.warnings("en", "a.md", text).stream().anyMatch(Finding::isSure));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Pick every i in turn. Later i can be dropped, and i will not come back. | 0
          The loop ends when i is zero, so i must shrink.                         | 0
          Let i = 3. Then i would point past the end.                             | 0
          Read the i-th line, and then i can move on.                             | 0
          The door was shut, so i must wait.                                      | 1
          The loop ends when i is zero, but i think that it is slow.              | 1
          """)
  void aLetterThatItsBlockUsesAsAVariableIsNoPronoun(String text, int pronouns) {
    assertEquals(pronouns, warnings(text).stream().filter("pronoun-i i"::equals).count());
  }
}

package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.finding.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of word that the verdict must tell apart. The words are not among its examples. */
class VerdictTest {
  private static List<String> warnings(String path, String text) {
    return Checks.warnings("auto", path, text).stream()
        .map(finding -> finding.text() + ">" + finding.suggestions().get(0))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Read the instal lation guide first.                       | instal lation>installation
          We met yeste rday in the hall.                            | yeste rday>yesterday
          The reply is in JSNO and has no header.                   | JSNO>JSON
          Vrontis, Kalbek and Orszag all recomend the older method. | recomend>recommend
          The flag is passed tothe server as it is.                 | tothe>to the
          Then recieve_all is called once.                          | recieve>receive
          Then readConfigration() is called once.                   | Configration>Configuration
          """)
  void isATypo(String text, String warning) {
    assertEquals(List.of(warning), warnings("a.md", text));
  }

  @ParameterizedTest
  @CsvSource({"Tichonoff, Tychonoff", "Brandelvick, Brandelwick", "Schwarzchild, Schwarzschild"})
  void aSlipFromTheDocumentsOwnNameIsATypo(String slip, String name) {
    String last = "That follows from the " + slip + " theorem.";
    String uses =
        "A %1$s space is easy to make. Each %1$s cube is one, as is the %1$s plank.\n\n"
            .formatted(name);
    assertEquals(List.of(slip + ">" + name), warnings("a.md", uses + last));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Both infima exist, and so the premisses hold.",
        "The filter does the deghosting before any reframing is done.",
        "The old build was leakier and hangier, and rescaling the picture did not help."
      })
  void aFieldsTermOrARegularDerivationIsNoTypo(String text) {
    assertEquals(List.of(), warnings("a.md", text));
  }

  @Test
  void aPhraseFromLatinNeedsNoHint() {
    String text = "Berg et al. grew them in vitro, which is not wrong per se, and then in silico.";
    assertEquals(List.of(), Checks.checker("auto").check(text, Checks.format("a.md")));
    assertFalse(
        Checks.checker("en").check("It is made of silico.", Checks.format("a.md")).isEmpty());
  }

  @Test
  void aPlainTypoIsSureHoweverItEnds() {
    assertTrue(
        Checks.warnings("en", "a.md", "The server is identifid by its key.").get(0).isSure());
  }

  @Test
  void aNameOfOneWordIsSkimmedToo() {
    List<Finding> found =
        Checks.warnings("en", "a.py", "recipent = user.mail\nklass = type(user)\n");
    assertEquals(List.of("recipent"), found.stream().map(Finding::text).toList());
    assertFalse(found.get(0).isSure());
  }
}

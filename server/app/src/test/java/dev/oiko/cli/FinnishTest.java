package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinnishTest {
  @BeforeAll
  static void needsTheDictionary() {
    Programs.requireFile("/usr/lib/voikko/5/mor-standard/mor.vfst", "voikko-fi");
  }

  private static String spell(String words, int suggestions) {
    return Oiko.withInput(words, "spell", "--lang", "fi", "--suggestions", suggestions).out();
  }

  @Test
  void verdictsAreLibvoikkosOnBentWords() throws Exception {
    Programs.require("voikkospell", "libvoikko-dev");
    List<String> parts =
        List.of(
            "kissa",
            "talo",
            "Suomi",
            "auto",
            "linja",
            "EU",
            "vaa'an",
            "pop",
            "opisto",
            "10",
            "3.",
            "syys",
            "ilta",
            "ei",
            "jne.",
            "Helsingin",
            "maa",
            "lainen",
            "ssa",
            "n",
            "kin",
            "XIV",
            "sana");
    Random random = new Random(7);
    Set<String> words = new LinkedHashSet<>();
    while (words.size() < 4000) {
      String word = parts.get(random.nextInt(parts.size()));
      for (int more = random.nextInt(3); more > 0; more--) {
        word +=
            List.of("", "", "-", ":").get(random.nextInt(4))
                + parts.get(random.nextInt(parts.size()));
      }
      words.add(
          List.of(word, word, word.toUpperCase(Locale.ROOT), word.toLowerCase(Locale.ROOT))
              .get(random.nextInt(4)));
    }
    String input = String.join("\n", words) + "\n";
    List<String> expected =
        Programs.output(input, "voikkospell", "-d", "fi")
            .lines()
            .map(line -> line.substring(3) + (line.startsWith("C") ? "\tok" : "\tbad"))
            .toList();
    assertTrue(expected.stream().filter(line -> line.endsWith("ok")).count() > 300);
    assertEquals(
        List.of(), spell(input, 0).lines().filter(line -> !expected.contains(line)).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "kirjotan, kirjoitan",
    "paivä, päivä",
    "tietokonne, tietokone",
    "helsinki, Helsinki",
    "kirjatsosa, kirjastossa",
    "ohjelmointikeili, ohjelmointikieli"
  })
  void theFirstSuggestionIsTheWord(String typed, String meant) {
    assertEquals(typed + "\tbad\t" + meant + "\n", spell(typed + "\n", 1));
  }

  @Test
  void analyzeGivesBaseClassCaseNumberAndParts() {
    assertEquals(
        "rautatieasemalla\trautatieasema\tnoun\tadessive\tsingular\trauta+tie+asema\n",
        Oiko.withInput("rautatieasemalla\n", "analyze", "--lang", "fi").out());
  }

  @Test
  void namesAndForeignWordsAreHints() {
    assertEquals(
        List.of("unknown-word Zorblat", "unknown-word framework", "spelling tietokonneella"),
        Oiko.findings(
            "Uusi Zorblat on framework, joka toimii tietokonneella.",
            "--lang",
            "fi",
            "--min-severity",
            "hint"));
  }

  @Test
  void aListedWordIsRightInItsForms(@TempDir Path project) throws IOException {
    Files.writeString(project.resolve(".oiko-words.txt"), "Zorblat\n");
    Path file =
        Files.writeString(
            project.resolve("a.md"),
            "Virhe on Zorblatissa ja Zorblatin osissa, ei Zorblatxyz-osassa.\n");
    String found =
        Oiko.run("check", "--lang", "fi", "--min-severity", "hint", "--format", "json", file).out();
    assertEquals(List.of("unknown-word Zorblatxyz-osassa"), Oiko.brief(found));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Hän tuli  kotiin. | extra-space
      Hän tuli , mutta lähti. | space-before-comma
      Hän tuli,, mutta lähti. | double-comma
      Hän tuli kotiin. hän lähti pois. | sentence-capital
      Hän tuli Kotiin illalla. | needless-capital
      Hän tuli tuli kotiin. | repeated-word
      Hän tuli kotiin | final-punctuation
      Hän sanoi “hei” minulle. | foreign-quote
      Hän tuli) kotiin. | unopened-bracket
      Minä en juoksen kotiin. | negated-verb
      Minä haluan odottamaan. | a-infinitive
      Minä ryhdyn odottaa. | ma-infinitive
      Hän tuli kotiin ja. | final-conjunction
      Iso punainen talo järven rannalla. | missing-verb
      Se on joten kuten valmis. | fixed-expression
      """)
  void grammar(String text, String rule) {
    List<String> found = Oiko.findings(text, "--lang", "fi", "--min-severity", "info");
    assertTrue(
        found.stream().anyMatch(finding -> finding.startsWith(rule + " ")), found.toString());
  }

  @Test
  void onlyParagraphsMustBeSentences() {
    String text =
        "# iso talo rannalla\n\n- pieni talo rannalla\n\n| talo |\n|---|\n| iso talo rannalla |\n";
    assertEquals(
        List.of(),
        Oiko.findings(text, "--lang", "fi", "--min-severity", "info", "--as", "markdown"));
  }

  @Test
  void autoPicksForEachParagraph() {
    String text =
        "We recieve the parcel today.\n\nTämä ohjelma toimii kaikilla tietokonneilla hyvin.\n";
    assertEquals(List.of("spelling recieve", "spelling tietokonneilla"), Oiko.findings(text));
  }
}

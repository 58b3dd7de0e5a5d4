package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
  @TempDir Path folder;

  @Test
  void anyHunspellPairIsALanguage() throws IOException {
    Files.writeString(
        folder.resolve("xx_YY.aff"), "SET UTF-8\nTRY aeglnmorstä\nSFX A Y 1\nSFX A 0 en .\n");
    Files.writeString(folder.resolve("xx_YY.dic"), "2\nmorgal/A\nsträm\n");
    assertTrue(
        Oiko.run("languages", "--dictionaries", folder)
            .out()
            .contains("xx-YY\tHunspell\t" + folder.resolve("xx_YY.dic")));
    assertEquals(
        "morgalen\tok\nstram\tbad\tsträm\n",
        Oiko.withInput("morgalen\nstram\n", "spell", "--dictionaries", folder, "--lang", "xx")
            .out());
    assertEquals(
        List.of("spelling mogral", "unknown-word Zorblat"),
        Oiko.findings(
            "sträm mogral Zorblat",
            "--dictionaries",
            folder,
            "--lang",
            "xx-YY",
            "--min-severity",
            "hint"));
  }

  @Test
  void aDamagedDictionaryIsNamed() throws IOException {
    Files.writeString(folder.resolve("xx.aff"), "SFX A Y many\n");
    Files.writeString(folder.resolve("xx.dic"), "1\nword/A\n");
    Programs.Result result =
        Oiko.withInput("word\n", "spell", "--dictionaries", folder, "--lang", "xx");
    assertEquals(2, result.status());
    assertTrue(result.err().contains("xx.aff: not a Hunspell dictionary"), result.err());
  }

  @Test
  void aMissingLanguageSaysWhatToInstall() {
    Programs.Result result = Oiko.withInput("", "spell", "--lang", "kl");
    assertEquals(2, result.status());
    assertTrue(result.err().contains("hunspell-kl"), result.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      de_DE | Die Häuser haüser Straßenbahnhaltestelle gegangen gegangt Kinder kinder
      fr_FR | L'été aujourd'hui mangeaient mangaient château chateaux peut-être
      es_ES | Canción cancion dándoselo hablábamos hablabamos niños
      """)
  void verdictsAreHunspells(String name, String words) throws Exception {
    Programs.require("hunspell", "hunspell");
    Programs.requireFile("/usr/share/hunspell/" + name + ".dic", "a dictionary for " + name);
    String input = words.replace(' ', '\n') + "\n";
    List<String> rejected =
        Oiko.withInput(input, "spell", "--lang", name, "--suggestions", 0)
            .out()
            .lines()
            .filter(line -> line.endsWith("\tbad"))
            .map(line -> line.replace("\tbad", ""))
            .toList();
    assertFalse(rejected.isEmpty());
    assertEquals(
        Programs.output(input, "hunspell", "-i", "UTF-8", "-d", name, "-L").lines().toList(),
        rejected);
  }

  @Test
  void autoFindsAnInstalledLanguage() {
    Programs.requireFile("/usr/share/hunspell/de_DE.dic", "hunspell-de-de");
    assertEquals(
        List.of("spelling gespeichret"),
        Oiko.findings(
            "Die Datei wird nicht gespeichret, wenn der Ordner fehlt und das Programm endet."));
  }

  @Test
  void aCapitalisedGermanNounIsATypoToo() {
    Programs.requireFile("/usr/share/hunspell/de_DE.dic", "hunspell-de-de");
    String text =
        "Das Verzeichins wird nicht angelegt, wenn die Einstelung fehlt oder ein Fehelr auftritt.";
    assertEquals(
        List.of("spelling Verzeichins", "spelling Einstelung", "spelling Fehelr"),
        Oiko.findings(text, "--lang", "de"));
    assertEquals(
        List.of("spelling Verzeichins"),
        Oiko.findings("Das Verzeichins wird nicht angelegt, wenn der Ordner fehlt."));
  }

  @Test
  void aGuessedLanguageIsQuietAboutJargonAndItsKin() {
    Programs.requireFile("/usr/share/hunspell/es_ES.dic", "hunspell-es");
    assertEquals(
        List.of(),
        Oiko.findings(
            "Puedes usar los decoradores para parsear el token y testear los endpoints de la app."));
    assertEquals(
        List.of(),
        Oiko.findings(
            "Você pode usar esta função para criar uma lista de todos os arquivos do projeto."));
  }

  @Test
  void aParagraphInAMissingLanguageGetsOneHint() {
    String text =
        "Bu dosya bir klasör için çok büyük ve bu nedenle daha sonra silinecek.\n\nThe file is too large.\n";
    assertEquals(List.of("foreign-language Bu"), Oiko.findings(text, "--min-severity", "hint"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Teh quik borwn fox jumsp over the lazzy dog and recieves food.",
        "Run kubectl, etcdctl, kustomize and buildkitd, or recieves fail with the sysctl."
      })
  void englishIsNeverForeign(String text) {
    List<String> found = Oiko.findings(text, "--min-severity", "hint");
    assertTrue(found.contains("spelling recieves"), found.toString());
  }
}

package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oiko.settings.Configuration;
import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings and word lists, through the linter. */
class SettingsTest {
  @TempDir Path project;
  @TempDir Path user;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    return Files.writeString(project.resolve(name), text);
  }

  private Programs.Result check(Object... more) {
    return Oiko.asUser(
        user,
        "",
        Stream.concat(Stream.of("check", "--format", "json", project), Stream.of(more)).toArray());
  }

  /** Each finding as its file's name and one of its fields. */
  private List<String> found(String field, Object... more) {
    return check(more)
        .out()
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(
            finding ->
                Path.of(finding.get("path").getAsString()).getFileName()
                    + " "
                    + finding.get(field).toString().replace("\"", ""))
        .toList();
  }

  @Test
  void laterLayersWin() throws IOException {
    write("a.md", "The colour or the color.");
    Files.writeString(
        Files.createDirectories(user.resolve("oiko")).resolve("config.json"),
        "{\"language\": \"en-US\"}");
    assertEquals(List.of("a.md colour"), found("text"));
    write(
        ".oiko.json",
        "{\"language\": \"en-GB\", \"overrides\": {\"us/*.{md,txt}\": {\"language\": \"en-US\"}}}");
    write("us/b.md", "The colour or the color.");
    write("own/.oiko.json", "{}");
    write("own/c.md", "The colour or the color.");
    assertEquals(List.of("a.md color", "c.md colour", "b.md colour"), found("text"));
    assertEquals(List.of(), found("text", "--lang", "en"));
  }

  @Test
  void rulesChangeSeverities() throws IOException {
    write("a.md", "Send teh mail to to Zorblat.");
    write(
        ".oiko.json",
        "{\"rules\": {\"spelling\": \"info\", \"unknown-word\": \"warning\", \"repeated-word\": \"off\"}}");
    assertEquals(List.of("a.md info", "a.md warning"), found("severity", "--min-severity", "hint"));
  }

  @ParameterizedTest
  @CsvSource({
    "b.md, x/y/b.md, true",
    "/b.md, x/b.md, false",
    "x, x/y/b.md, true",
    "y/, x/y/b.md, true",
    "y/b.md, x/y/b.md, false",
    "x/*.md, x/y/b.md, false",
    "x/**/*.md, x/b.md, true",
    "x/**/b.md, x/y/z/b.md, true",
    "**/b.md, xb.md, false",
    "[a-c].m?, b.md, true",
    "[!b].md, b.md, false",
    "'*.{txt,{md,rst}}', b.md, true",
    "'*.md\",\"!b.md', b.md, false",
    "*a*a*a*a*a*a*a*a*a*a*a*a*b, aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.md, false"
  })
  void excludesByGlob(String glob, String file, boolean excluded) throws IOException {
    write(".oiko.json", "{\"exclude\": [\"" + glob + "\"]}");
    assertEquals(excluded ? 0 : 1, check(write(file, "teh")).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "\"langauge\": \"en\" ~ unknown setting \"langauge\"; did you mean \"language\"?",
        "\"language\": \"en-UK\" ~ did you mean \"en-US\"?",
        "\"rules\": {\"speling\": \"off\"} ~ unknown rule \"speling\"; did you mean \"spelling\"?",
        "\"rules\": {\"a-an\": \"warn\"} ~ found \"warn\"; did you mean \"warning\"?",
        "\"typingDelayMs\": \"soon\" ~ expected a number from 0 to 60000, found \"soon\"",
        "\"exclude\": \"x\" ~ expected a list of strings",
        "\"exclude\": [\"{x\"] ~ do not pair",
        "\"wordFiles\": [\"none.txt\"] ~ there is no word list",
        "\"version\": 2 ~ expected version 1"
      })
  void aMistakeIsNamedAndTheRestHolds(String member, String message) throws IOException {
    Path settings = write(".oiko.json", "{\"words\": [\"recieve\"],\n" + member + "}");
    write("a.md", "recieve teh");
    Programs.Result result = check();
    assertEquals(2, result.status());
    assertTrue(
        result.err().startsWith("oiko: " + settings + ":2: ") && result.err().contains(message),
        result.err());
    assertEquals(List.of("a.md teh"), found("text"));
  }

  @Test
  void brokenJsonIsNamedWithItsLine() throws IOException {
    Path settings = write(".oiko.json", "{\n\"words\" []}");
    write("a.md", "fine");
    assertTrue(check().err().startsWith("oiko: " + settings + ":2: not valid JSON"));
  }

  @Test
  void everyKeyOfTheSchemaIsASettingOfTheExtensionToo() throws IOException {
    JsonObject schema =
        JsonParser.parseString(Files.readString(Programs.ROOT.resolve("docs/oiko.schema.json")))
            .getAsJsonObject();
    String extension = Files.readString(Programs.ROOT.resolve("vscode-client/package.json"));
    for (String key : schema.getAsJsonObject("properties").keySet()) {
      assertTrue(Configuration.isSetting(key), key);
      assertTrue(
          List.of("version", "$schema").contains(key) || extension.contains("\"oiko." + key + '"'),
          key);
    }
  }

  @Test
  void aListedWordCoversItsFormsAndIsSuggested() throws IOException {
    write(".oiko-words.txt", "# Names\nzorblat # ours\nQuuxify\nfrobnix\n");
    write(
        "docs/a.md",
        "Zorblat, zorblats, the zorblat’s, ZORBLATS, frobnixes, non-zorblat, Quuxifies. Use the zorbalt.");
    assertEquals(List.of("a.md zorbalt"), found("text", "--min-severity", "hint"));
    assertTrue(found("suggestions").get(0).startsWith("a.md [zorblat"));
  }

  @Test
  void aProjectCannotReadAListOutsideItself() throws IOException {
    Files.createSymbolicLink(
        project.resolve(".oiko-words.txt"), Files.writeString(user.resolve("private"), "teh"));
    write("a.md", "teh");
    assertTrue(check().err().contains("outside the project"));
    assertEquals(List.of("a.md teh"), found("text"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "cspell.json ~ {/* ours */ \"words\": [\"Recieve\",], \"dictionaryDefinitions\": [{\"path\": \"w.list.txt\", \"addWords\": true}]}",
        "cspell.config.yaml ~ {words: [Recieve], dictionaries: [w], dictionaryDefinitions: [{name: w, path: w.list.txt}]}"
      })
  void readsCspellsWords(String name, String content) throws IOException {
    write(name, content);
    write("w.list.txt", "seperate*\n");
    write("a.md", "recieve seperate teh");
    assertEquals(List.of("a.md teh"), found("text"));
  }

  @Test
  void importsOtherCheckersLists() throws IOException {
    Path list = write("list", "# Ours\nalpha\n");
    Programs.Result result =
        Oiko.run(
            "dict",
            "import",
            "-o",
            list,
            write("cspell.json", "{\"words\": [\"alpha\", \"beta\", \"!wrong\"]}"),
            write("dictionary.txt", "gamma/Ng\n"),
            write("accept.txt", "# Terms\n[Dd]eltas?\n(?i)EPSILON\nz.*\n"),
            write("en.utf-8.add", "eta\n#gone\nbad/!\nrare/?\n"),
            write(".aspell.en.pws", "personal_ws-1.1 en 1\ntheta\n"));
    assertEquals(0, result.status());
    assertEquals(
        "# Ours alpha beta gamma Delta Deltas delta deltas epsilon eta rare theta ",
        Files.readString(list).replace('\n', ' '));
    assertTrue(result.err().contains("left out 'z.*'"));
  }
}

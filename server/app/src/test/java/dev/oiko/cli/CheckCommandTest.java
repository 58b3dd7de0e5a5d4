package dev.oiko.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  @TempDir Path folder;

  private static List<JsonObject> findings(Programs.Result result) {
    return result
        .out()
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  @Test
  void showsPeopleThePlaceTheLineAndTheFix() {
    String report =
        """
        -:2:6: warning: “alot” should be “a lot”. [spelling]
          😀 So alot of \uFFFD[2Jit
                ^^^^ a lot

        1 finding in 1 file.
        """;
    assertEquals(
        new Programs.Result(1, report, ""),
        Oiko.withInput("Fine.\n😀 So alot of \u001B[2Jit\n", "check", "-"));
  }

  @Test
  void coloursOnlyATerminal() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream("teh".getBytes(UTF_8));
    Main.run(new Terminal(in, out, out, true, Path.of("no-user")), "check", "-");
    assertTrue(out.toString(UTF_8).contains("\u001B[1;33mteh\u001B[0m"));
  }

  @Test
  void countsColumnsInCodePoints() {
    List<JsonObject> found =
        findings(
            Oiko.withInput(
                "\uFEFF😀 teh 😀 with baited\r\nbreath", "check", "--format", "json", "-"));
    assertEquals(
        List.of("1:3-1:6 teh [\"the\"]", "1:14-2:7 baited\r\nbreath [\"bated\\r\\nbreath\"]"),
        found.stream()
            .map(
                f ->
                    "%s:%s-%s:%s %s %s"
                        .formatted(
                            f.get("line"),
                            f.get("column"),
                            f.get("endLine"),
                            f.get("endColumn"),
                            f.get("text").getAsString(),
                            f.get("suggestions")))
            .toList());
  }

  @Test
  void reportsInPathOrderAndEachFileOnce() throws IOException {
    List<String> paths = new ArrayList<>();
    for (int number = 100; number < 200; number++) {
      String text = "Fine words. ".repeat(number % 7 * 300) + "teh";
      paths.add(Files.writeString(folder.resolve(number + ".md"), text).toString());
    }
    Programs.Result result = Oiko.run("check", "--format", "json", paths.get(50), folder);
    assertEquals(paths, findings(result).stream().map(f -> f.get("path").getAsString()).toList());
  }

  @Test
  void marksSureFixesAndShowsHintsOnRequest() {
    String text = "We recieve the frobnitz.";
    assertEquals(1, findings(Oiko.withInput(text, "check", "--format", "json", "-")).size());
    List<JsonObject> all =
        findings(Oiko.withInput(text, "check", "--format", "json", "--min-severity", "hint", "-"));
    assertEquals(
        List.of("\"spelling\" \"warning\" true", "\"unknown-word\" \"hint\" null"),
        all.stream()
            .map(f -> f.get("rule") + " " + f.get("severity") + " " + f.get("sure"))
            .toList());
  }

  @Test
  void exitsWithZeroWhenClean() throws IOException {
    Files.writeString(folder.resolve("a.md"), "All is well.");
    assertEquals(new Programs.Result(0, "No findings in 1 file.\n", ""), Oiko.run("check", folder));
  }

  @Test
  void checksTheRestAfterAMissingPath() throws IOException {
    Path file = Files.writeString(folder.resolve("a.md"), "teh");
    Programs.Result result = Oiko.run("check", "--format", "json", "missing.md", file);
    assertEquals(2, result.status());
    assertEquals("oiko: missing.md: no such file or folder\n", result.err());
    assertEquals(1, findings(result).size());
  }

  @ParameterizedTest
  @CsvSource({
    "check --lang tlh, unknown language 'tlh'",
    "check --format yaml, --format",
    "spell --suggestions -1, negative",
    "frobnicate, frobnicate"
  })
  void misuseGetsOneLine(String command, String cause) {
    Programs.Result result = Oiko.run((Object[]) command.split(" "));
    assertEquals(2, result.status());
    assertEquals("", result.out());
    assertEquals(1, result.err().lines().count(), result.err());
    assertTrue(result.err().contains(cause), result.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check - --format JSON --min-severity hint --lang en-GB",
        "check --format short -",
        "spell --suggestions 2 --lang en-US"
      })
  void bothWaysOfWritingAnOptionMeanTheSame(String command) {
    String text = "frobnitz color\nrecieve";
    Programs.Result apart = Oiko.withInput(text, (Object[]) command.split(" ", -1));
    assertTrue(apart.out().contains("recieve"), apart.err());
    assertEquals(
        Oiko.withInput(text, (Object[]) command.replaceAll("(--\\S+) ", "$1=").split(" ", -1)),
        apart);
  }

  @Test
  void aLargeFileOnAllCoresGivesWhatItsPagesGive() {
    String page = "We recieve a apple.\n\n" + "Fine words are here.\n\n".repeat(50);
    String british = "oiko:lang en-GB\n\nThe color.\n\n";
    List<String> found = Oiko.findings(page.repeat(300) + british);
    assertEquals(601, found.size());
    assertEquals(List.of("spelling recieve", "a-an a", "spelling color"), found.subList(598, 601));
  }
}

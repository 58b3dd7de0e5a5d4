package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnlyRulesTest {
  private static final String TEXT =
      "We recieve a apple from the the shop of Zorblatqx, despite of the rain.\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--only spelling | spelling",
        "--only=spelling | spelling",
        "--only spelling --min-severity hint | spelling",
        "--only repeated-word,a-an | a-an repeated-word",
        "--only extra-word | extra-word",
        "--only unknown-word | unknown-word",
        "--only unknown-word,a-an --min-severity warning | a-an"
      })
  void reportsJustTheNamedRules(String options, String rules) {
    Object[] args = ("check --format json - " + options).split(" ", -1);
    assertEquals(
        rules,
        Oiko.withInput(TEXT, args)
            .out()
            .lines()
            .map(line -> JsonParser.parseString(line).getAsJsonObject().get("rule").getAsString())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void fixesJustTheNamedRules() throws IOException {
    Path file = Files.writeString(folder.resolve("a.md"), TEXT);
    assertEquals(
        0, Oiko.withInput("", "check", "--fix", "--only", "spelling", file.toString()).status());
    assertEquals(TEXT.replace("recieve", "receive"), Files.readString(file));
  }

  @Test
  void leavesOffWhatTheSettingsTurnOff() throws IOException {
    Files.writeString(folder.resolve(".oiko.json"), "{\"rules\": {\"a-an\": \"off\"}}");
    Path file = Files.writeString(folder.resolve("a.md"), TEXT);
    assertEquals(0, Oiko.withInput("", "check", "--only", "a-an", file.toString()).status());
  }

  @Test
  void refusesAnUnknownRule() {
    Programs.Result result = Oiko.withInput(TEXT, "check", "--only", "spellings", "-");
    assertEquals(2, result.status());
    assertTrue(result.err().contains("unknown rule \"spellings\""), result.err());
  }

  @Test
  void writesNoPartialBaseline() {
    Path baseline = folder.resolve("baseline");
    Object[] args = {
      "check", "--only", "spelling", "--write-baseline", baseline.toString(), folder.toString()
    };
    assertEquals(2, Oiko.withInput("", args).status());
    assertFalse(Files.exists(baseline));
  }
}

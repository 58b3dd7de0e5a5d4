package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulesTest {
  @Test
  void theManualIsCurrent() throws IOException {
    Path page = Programs.ROOT.resolve("docs/rules.md");
    String generated = Oiko.run("rules", "--markdown").out();
    if (Boolean.getBoolean("oiko.update")) {
      Files.writeString(page, generated);
    }
    assertEquals(generated, Files.readString(page));
  }

  @Test
  void listsAndExplains() {
    assertTrue(Oiko.run("rules").out().contains("\na-an\twarning\tEnglish\t"));
    assertTrue(
        Oiko.run("rules", "a-an")
            .out()
            .contains("  wrong: We waited a hour.\n  right: We waited an hour.\n"));
    Programs.Result unknown = Oiko.run("rules", "a-am");
    assertEquals(2, unknown.status());
    assertTrue(unknown.err().contains("\"a-an\""), unknown.err());
  }

  @Test
  void aTeamsTermsAreReplaced(@TempDir Path project) throws IOException {
    Files.writeString(
        project.resolve(".oiko.json"),
        """
        {"replace": {"whitelist": "allowlist", "Github": "GitHub", "master branch": "main branch", "master": "primary", "nodejs": "Node.js", "zorbl": "zorbit"}}
        """);
    Path file =
        Files.writeString(
            project.resolve("a.md"),
            "Whitelist Github's *master*\nbranch for NodeJS. See GitHub, `whitelist`, a/whitelist.txt and the zorbit masterpiece.\n");
    assertEquals(
        List.of(
            "Whitelist>Allowlist",
            "Github>GitHub",
            "master*\nbranch>main*\nbranch",
            "NodeJS>Node.js"),
        Oiko.run("check", "--format", "json", "--min-severity", "hint", file)
            .out()
            .lines()
            .map(line -> JsonParser.parseString(line).getAsJsonObject())
            .map(
                finding ->
                    finding.get("text").getAsString()
                        + ">"
                        + finding.getAsJsonArray("suggestions").get(0).getAsString())
            .toList());
  }

  @Test
  void aTermMayHoldAnyCharacter(@TempDir Path project) throws IOException {
    Files.writeString(
        project.resolve(".oiko.json"),
        """
        {"replace": {"at sign": "@", "cite needed": "[citation]", "[sic]": "(sic)"}}
        """);
    Path file =
        Files.writeString(project.resolve("a.txt"), "Type an at sign, cite needed [sic].\n");
    Oiko.run("check", "--fix", file);
    assertEquals("Type an @, [citation] (sic).\n", Files.readString(file));
  }

  @Test
  void aSilencedRuleDisplacesNoOtherFinding(@TempDir Path project) throws IOException {
    Path file = Files.writeString(project.resolve("a.md"), "Use it upto ten times.\n");
    assertEquals(1, Oiko.run("check", "--format", "short", file).out().lines().count());
    Files.writeString(project.resolve(".oiko.json"), "{\"rules\": {\"joined-words\": \"off\"}}");
    assertTrue(Oiko.run("check", "--format", "short", file).out().strip().endsWith("[spelling]"));
  }
}

package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.model.ModelStore;
import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the linter uses the deep model. An empty folder stands for it, and is never opened. */
class DeepFlagTest {
  @TempDir Path user;
  @TempDir Path project;

  private Path install() throws IOException {
    return Files.createDirectories(new ModelStore(user.resolve("oiko/model")).folder());
  }

  private Path file(String settings, String text) throws IOException {
    Files.writeString(project.resolve(".oiko.json"), settings);
    return Files.writeString(project.resolve("a.md"), text);
  }

  @Test
  void theFlagWithoutTheModelIsAnErrorThatNamesTheCommand() throws IOException {
    Path file = file("{}", "We recieve it.\n");
    for (String command : List.of("check", "explain")) {
      assertEquals(
          new Programs.Result(
              2, "", "oiko: the deep model is not installed; run 'oiko model install'\n"),
          Oiko.asUser(user, "", command, "--deep", file));
    }
  }

  @Test
  void theSettingWithoutTheModelIsAnErrorAfterAllElseIsChecked() throws IOException {
    Programs.Result result =
        Oiko.asUser(user, "", "check", file("{\"deep\": true}", "We recieve it.\n"));
    assertEquals(2, result.status());
    assertTrue(result.out().contains("receive"), result.out());
    assertTrue(result.err().contains("oiko model install"), result.err());
  }

  @Test
  void anInstalledModelIsUsedOnlyWhenAskedFor() throws IOException {
    String line = "deep model: " + install() + "\n";
    assertFalse(Oiko.asUser(user, "", "explain", file("{}", "")).out().contains(line));
    assertTrue(Oiko.asUser(user, "", "explain", file("{\"deep\": true}", "")).out().contains(line));
    assertTrue(
        Oiko.asUser(user, "", "explain", "--deep", file("{\"deep\": false}", ""))
            .out()
            .contains(line));
  }

  @Test
  void itMakesInfoTheDefaultSeverity() throws IOException {
    install();
    // A name in code is no sentence, so no model reads it.
    Files.writeString(project.resolve(".oiko.json"), "{\"rules\": {\"spelling\": \"info\"}}");
    Path file = Files.writeString(project.resolve("a.py"), "def recieve_reply(): pass\n");
    assertEquals(0, Oiko.asUser(user, "", "check", file).status());
    assertEquals(1, Oiko.asUser(user, "", "check", "--deep", file).status());
    assertEquals(
        0, Oiko.asUser(user, "", "check", "--deep", "--min-severity", "warning", file).status());
  }
}

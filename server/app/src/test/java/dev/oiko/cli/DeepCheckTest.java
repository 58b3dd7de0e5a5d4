package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.model.ModelStore;
import dev.oiko.model.Pretrained;
import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code check --deep} finds with the real model. */
class DeepCheckTest {
  private static final String WRONG =
      """
      The old driver can only talk to one printer at time.

      The lock that guards both of the queues have to be taken first.

      A reader that falls behind is dropped, and its place is given to the next one in the lone.
      """;

  private static final String RIGHT =
      """
      The key to keeping a cache small is to know what will be asked for again.

      The second run took more memory than was planned, so we cancelled it.

      Each of the workers keeps its own copy of the table, and gives it up when it is idle.
      """;

  @TempDir Path user;

  private Programs.Result check(String text) {
    return Oiko.asUser(user, text, "check", "--deep", "--format", "json", "--as", "markdown", "-");
  }

  @Test
  void itHearsWhatAReaderHearsAndIsNeverSure() throws IOException {
    assertEquals(
        0, Oiko.asUser(user, "", "model", "install", "--from", Pretrained.folder()).status());
    Programs.Result result = check(WRONG + "\n" + RIGHT);
    assertEquals(
        List.of("missing-word time", "subject-verb have", "real-word-typo lone"),
        Oiko.brief(result.out()));
    assertFalse(result.out().contains("\"sure\":true"), result.out());
  }

  @Test
  void aModelThatCannotBeOpenedIsAnErrorWithoutAStackTrace() throws IOException {
    Files.createDirectories(new ModelStore(user.resolve("oiko/model")).folder());
    Programs.Result result = check(WRONG);
    assertEquals(2, result.status());
    assertTrue(
        result.err().startsWith("oiko: ") && result.err().lines().count() == 1, result.err());
  }
}

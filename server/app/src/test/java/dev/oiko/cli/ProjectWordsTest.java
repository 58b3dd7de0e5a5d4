package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectWordsTest {
  @Test
  void aProjectSpeaksForItsWordsHoweverTheFileIsReached(@TempDir Path project) throws IOException {
    Path file = Files.createDirectories(project.resolve("docs")).resolve("guide.md");
    Files.writeString(file, "Start the bundlo before the tests. It will recieve them.\n");
    assertEquals(2, Oiko.run("check", "--format", "short", file).out().lines().count());
    Files.writeString(
        project.resolve("package.json"), "{\n\"dependencies\": {\n\"bundlo\": \"1\"\n}\n}\n");
    String alone = Oiko.run("check", "--format", "short", file).out();
    assertEquals(1, alone.lines().count(), alone);
    assertTrue(alone.contains("recieve"), alone);
    assertEquals(alone, Oiko.run("check", "--format", "short", project).out());
  }
}

package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectWordsTest {
  @Test
  void whatIsFoundInAFileDoesNotDependOnWhichOthersAreNamed(@TempDir Path root) throws IOException {
    Files.createDirectory(root.resolve(".git"));
    Path docs = Files.createDirectory(root.resolve("docs"));
    Files.writeString(root.resolve("package.json"), "{\"dependencies\": {\"reedline\": \"1\"}}");
    Path code = Files.writeString(docs.resolve("frobnitz.py"), "recieve = seperate = 1\n");
    Path links = Files.writeString(root.resolve("a.md"), "See [it](docs/b.md#we-beleive-it).\n");
    Path file =
        Files.writeString(
            docs.resolve("b.md"),
            "# We beleive it\n\nWe recieve a seperate frobnitz from reedline and zorblat.\n");
    List<String> alone = findingsIn(file, file);
    assertTrue(alone.size() >= 4, alone::toString);
    assertEquals(alone, findingsIn(file, links, code, file));
    assertEquals(alone, findingsIn(file, docs));
    assertEquals(alone, findingsIn(file, root));
  }

  private static List<String> findingsIn(Path file, Path... named) {
    Stream<String> flags = Stream.of("check", "--format", "json", "--min-severity", "hint");
    return Oiko.run(Stream.concat(flags, Stream.of(named)).toArray())
        .out()
        .lines()
        .filter(line -> line.contains("/" + file.getFileName() + "\""))
        .toList();
  }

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

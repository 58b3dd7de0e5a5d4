package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Choosing files and lines, in real repositories. */
class GitTest {
  @TempDir Path repository;

  @BeforeEach
  void init() throws Exception {
    Programs.require("git", "git");
    git("init", "-q", "-b", "main");
  }

  private String git(Object... args) throws Exception {
    return Programs.output(
        "",
        Stream.concat(
                Stream.of(
                    "git",
                    "-C",
                    repository,
                    "-c",
                    "user.name=test",
                    "-c",
                    "user.email=test@example.com"),
                Stream.of(args))
            .toArray());
  }

  private void commit() throws Exception {
    git("add", "-A");
    git("commit", "-q", "-m", "Save");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(repository.resolve(name).getParent());
    return Files.writeString(repository.resolve(name), text);
  }

  /** The path and line of each finding. */
  private List<String> places(Object... options) {
    Programs.Result result =
        Oiko.run(
            Stream.concat(Stream.of("check", repository, "--format", "short"), Stream.of(options))
                .toArray());
    assertNotEquals(2, result.status(), result.err());
    return result
        .out()
        .lines()
        .map(line -> line.replace(repository + "/", "").replaceFirst(":\\d+: .*", ""))
        .toList();
  }

  @Test
  void takesTheFilesThatGitDoesNotIgnore() throws Exception {
    write(
        ".gitignore",
        "build/\n/top.md\n*.gen.md\n!keep.gen.md\ndocs/**/draft*\n\\#*\n*a*a*a*a*a*b.md\n");
    write("docs/.gitignore", "local.md\r\n!x.gen.md\r\n");
    write(".git/info/exclude", "mine.md\n");
    for (String folder : List.of("", "docs/", "docs/deep/", "build/", "src/build/")) {
      for (String name :
          List.of(
              "a", "top", "x.gen", "keep.gen", "local", "draft1", "mine", "#x", "aaaaab", "aab")) {
        write(folder + name + ".md", "teh");
      }
    }
    List<String> expected =
        git("ls-files", "-o", "--exclude-standard", "*.md")
            .lines()
            .sorted()
            .map(name -> name + ":1")
            .toList();
    assertEquals(expected, places());
    assertEquals(50, places("--no-ignore").size());
    assertEquals(
        expected.stream().filter(name -> !name.startsWith("docs/")).toList(),
        places("--exclude", "docs"));
    assertEquals(
        expected.stream().filter(name -> name.startsWith("docs/deep")).count(),
        Oiko.run("check", "--format", "short", repository.resolve("docs/deep"))
            .out()
            .lines()
            .count());
  }

  @Test
  void changedReportsOnlyNewLinesSinceTheBranchesParted() throws Exception {
    write("a.md", "Old teh.\n\nFine.\n");
    write("moved.md", "Old teh.\n\nOne.\n\nTwo.\n");
    commit();
    git("checkout", "-q", "-b", "topic");
    write("a.md", "New teh.\r\n\r\nOld teh.\r\n\r\nFine.\r\n");
    commit();
    git("checkout", "-q", "main");
    write("a.md", "Mended.\n");
    commit();
    git("checkout", "-q", "topic");
    git("gc", "-q");
    Files.delete(repository.resolve("moved.md"));
    write("sub/renamed.md", "Old teh.\n\nOne.\n\nTwo.\n\nMore teh.\n");
    write("new.md", "teh\n");
    assertEquals(List.of("new.md:1", "sub/renamed.md:7"), places("--changed"));
    assertEquals(List.of("a.md:1", "new.md:1", "sub/renamed.md:7"), places("--changed", "main"));
    assertEquals(
        1,
        Oiko.run("check", "--format", "short", "--changed", repository.resolve("sub"))
            .out()
            .lines()
            .count());
    assertTrue(
        Oiko.run("check", repository, "--changed", "nowhere")
            .err()
            .contains("no revision 'nowhere'"));
  }

  @Test
  void stagedReadsTheIndexAndNotTheDisk() throws Exception {
    write("a.md", "Old teh.\n");
    git("add", "a.md");
    assertEquals(List.of("a.md:1"), places("--staged"));
    commit();
    write("a.md", "Old teh.\n\nStaged teh.\n");
    git("add", "a.md");
    write("a.md", "Mended on the disk.\n");
    write("untracked.md", "teh");
    assertEquals(List.of("a.md:3"), places("--staged"));
  }

  @Test
  void aRepositorysFiltersAreNotRun() throws Exception {
    write("a.md", "Fine.\n");
    commit();
    git("config", "filter.x.clean", "touch ran");
    write(".gitattributes", "* filter=x\n");
    write("a.md", "teh\n");
    assertEquals(List.of("a.md:1"), places("--changed"));
    assertFalse(Files.exists(repository.resolve("ran")));
  }

  @Test
  void aBaselineHidesOldFindingsWhereverTheyMove() throws Exception {
    Path baseline = repository.resolve("baseline.txt");
    write("a.md", "One teh.\n\nWe recieve it.\n");
    write("b.md", "teh\n");
    assertEquals(0, Oiko.run("check", repository, "--write-baseline", baseline).status());
    assertEquals(List.of(), places("--baseline", baseline));
    write("a.md", "New teh.\n\nThey recieve it too.\n\nOne teh.\n");
    assertEquals(List.of("a.md:1"), places("--baseline", baseline));

    Oiko.run("check", repository.resolve("a.md"), "--write-baseline", baseline);
    assertEquals(List.of(), places("--baseline", baseline));
    Programs.Result refused =
        Oiko.run("check", repository, "--write-baseline", repository.resolve("b.md"));
    assertTrue(refused.err().contains("not a baseline"), refused.err());
    assertEquals("teh\n", Files.readString(repository.resolve("b.md")));
  }

  @Test
  void anEntryOnAPhraseHidesTheFindingOnItsWrongWord() throws Exception {
    write(
        "a.md",
        "They should of left.\n\n" + "Time went by. ".repeat(6) + "It could of been worse.\n");
    Path old = write("base", "# oiko baseline 1\na.md\tspelling\tcould of been\t00000000\n");
    assertEquals(List.of("a.md:1"), places("--baseline", old));
  }

  @Test
  void readsABaselineOfVersion1() throws Exception {
    write("a.md", "teh teh\n");
    assertEquals(
        List.of("a.md:1"),
        places(
            "--baseline", write("base", "# oiko baseline 1\r\na.md\tspelling\tteh\t00000000\r\n")));
    assertTrue(
        Oiko.run("check", "--baseline", write("base", "# oiko baseline 2\n"))
            .err()
            .contains("upgrade oiko"));
    assertTrue(
        Oiko.run("check", "--baseline", write("base", "# oiko baseline 1\n<<<<<<< HEAD\n"))
            .err()
            .contains("line 2"));
  }

  @Test
  @Timeout(60)
  void aPatternThatStallsGitItselfIsMatched() throws Exception {
    write(".gitignore", "*a".repeat(30) + "*b.md\n");
    write("a".repeat(200) + ".md", "teh");
    write("a".repeat(200) + "b.md", "teh");
    assertEquals(1, places().size());
  }
}

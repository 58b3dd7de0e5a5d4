package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import dev.oiko.text.Doubt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
  @TempDir Path project;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    return Files.writeString(project.resolve(name), text);
  }

  private static String explain(Object place, String... expected) {
    Programs.Result result = Oiko.run("explain", place);
    assertEquals(0, result.status(), result.err());
    for (String part : expected) {
      assertTrue(result.out().contains(part), part + " is not in\n" + result.out());
    }
    return result.out();
  }

  @Test
  void showsTheFormatTheSettingsAndTheProse() throws IOException {
    Path settings = write(".oiko.json", "{\"language\": \"en-GB\", \"wordFiles\": [\"more.txt\"]}");
    Path more = write("more.txt", "zorbit\n");
    Path words = write("docs/.oiko-words.txt", "frobnitz\n");
    explain(
        write("docs/a.md", "# Title\n\nRun `make` *now*,\nplease.\n"),
        "format:     markdown\n",
        "language:   en-GB\n",
        "settings:   " + settings + "\n",
        "word lists: " + words + ", " + more + "\n",
        "in a walk:  checked\n",
        "lines 3-4 (paragraph, en-GB):\n  | Run ‹code› now, please.\n");
  }

  @Test
  void forALineShowsItsWordsAndWhatBecameOfItsFindings() throws IOException {
    write(".oiko.json", "{\"rules\": {\"a-an\": \"off\"}}");
    Path file = write("a.md", "Another seperate line.\n\nWe recieve a apple.\n\n    code\n");
    String line =
        explain(
            file + ":3:4:",
            "\n  apple    ",
            "“recieve” [spelling]",
            "reported as a warning; --fix applies the first suggestion\n",
            "[a-an]",
            "not reported: ");
    assertFalse(line.contains("seperate"), line);
    explain(file + ":5", "Line 5 has no prose");
  }

  @ParameterizedTest
  @CsvSource({
    "draft.md, Git ignores it",
    "build/a.md, Git ignores the folder build",
    "old/a.md, the settings exclude it",
    "node_modules/a.md, no walk enters a folder named node_modules",
    "a.unheard, its format is not known"
  })
  void saysWhyAWalkPassesAFileOver(String name, String reason) throws Exception {
    Programs.require("git", "git");
    Programs.output("", "git", "init", "-q", project);
    write(".gitignore", "draft.md\nbuild/\n");
    write(".oiko.json", "{\"exclude\": [\"old\"]}");
    explain(write(name, "Text.\n"), "passed over, because " + reason + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.md | We recieve the mail. |
          a.md | # We recieve the mail |
          a.md | # How we recieve letters | LINKED_HEADING
          vendor/a.md | We recieve the mail. | VENDORED
          theirs/a.md | We recieve the mail. | VENDORED
          a.min.js | // We recieve the mail. | GENERATED
          testdata/a.md | We recieve the mail. | FIXTURE
          tests/a.md | We recieve the mail. | READ_BY_TESTS
          tests/a.py | x = 1  # We recieve the mail. |
          a.unheard | We recieve the mail. | UNKNOWN_FORMAT
          a.py | say("We recieve the mail.") | READ_BY_PROGRAM
          a.md | See [how we recieve mail] for more. | LINK_LABEL
          a.md | We send/recieve the mail. | JOINED
          a.md | We read teh mail with `teh`. | IN_CODE
          a.md | We ate a apple. | GRAMMAR
          """)
  void promisesOnlyTheFixesThatAreMadeAndSaysWhyNotTheOthers(
      String name, String line, @Nullable Doubt doubt) throws IOException {
    Files.createDirectory(project.resolve(".git"));
    write(".gitattributes", "theirs/** linguist-vendored\n");
    write("b.md", "See [the letters](a.md#how-we-recieve-letters).\n");
    Path file = write(name, line + "\n");
    explain(
        file + ":1",
        doubt == null ? "--fix applies" : "--fix leaves it, because " + doubt.reason() + "\n");
    Oiko.run("check", "--fix", file);
    assertEquals(doubt != null, Files.readString(file).equals(line + "\n"));
  }

  @Test
  void aNameMayEndLikeALine() throws IOException {
    explain(write("notes:7", "Text.\n"), "  | Text.\n");
  }

  @ParameterizedTest
  @CsvSource({
    "a.md:9, has no line 9",
    "a.md:0, has no line 0",
    "b.md, no such file",
    "., a folder"
  })
  void aWrongPlaceIsAnError(String place, String message) throws IOException {
    write("a.md", "Text.\n");
    Programs.Result result = Oiko.run("explain", project.resolve(place));
    assertEquals(2, result.status());
    assertTrue(result.err().contains(message), result.err());
  }
}

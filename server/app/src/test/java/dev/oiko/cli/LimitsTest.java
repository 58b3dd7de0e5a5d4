package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @TempDir Path outside;
  @TempDir Path project;

  @Test
  void aFilePastTheLimitIsNamedAndTheRunIsNotClean() throws IOException {
    Files.writeString(project.resolve("a.md"), "Fine.");
    try (RandomAccessFile huge = new RandomAccessFile(project.resolve("huge.md").toFile(), "rw")) {
      huge.setLength(129 << 20);
    }
    Programs.Result result = Oiko.run("check", project);
    assertEquals(
        new Programs.Result(
            2,
            "No findings in 1 file; 1 error.\n",
            "oiko: " + project + "/huge.md: larger than the limit of 128 MB\n"),
        result);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "markdown",
        "mdx",
        "html",
        "xml",
        "latex",
        "rst",
        "asciidoc",
        "org",
        "typst",
        "svelte",
        "astro",
        "man",
        "vimhelp",
        "patch",
        "text"
      })
  void whatFollowsDeepNestingIsStillChecked(String format) {
    for (String pair : List.of("> |", "[|]", "{|}", "(|)", "<b>|</b>", "\"|\"", "- |")) {
      String nested =
          pair.substring(0, pair.indexOf('|')).repeat(20_000)
              + "word"
              + pair.substring(pair.indexOf('|') + 1).repeat(20_000);
      assertEquals(
          List.of("spelling recieve"),
          Oiko.findings(nested + "\n\nWe recieve it.\n", "--as", format),
          pair);
    }
  }

  @ParameterizedTest
  @CsvSource({"yaml, #", "toml, #", "json, //", "properties, #", "tsx, //"})
  void aCommentAfterDeepNestingIsStillChecked(String format, String marker) {
    for (String opener : List.of("[", "{", "{\"a\":", "- ", "a: ", "=<b>", "=<b a={")) {
      String text = opener.repeat(20_000) + "\n\n" + marker + " We recieve it.\n";
      assertEquals(List.of("spelling recieve"), Oiko.findings(text, "--as", format), opener);
    }
  }

  @Test
  void aRepositorysLinksLeadNowhereOutsideIt() throws IOException {
    Files.createDirectory(project.resolve(".git"));
    Path secret = Files.writeString(outside.resolve("secret.md"), "teh secret");
    Path file = Files.createSymbolicLink(project.resolve("a.md"), secret);
    Path folder = Files.createSymbolicLink(project.resolve("docs"), outside);
    Path device = Files.createSymbolicLink(project.resolve("b.md"), Path.of("/dev/null"));
    for (Path named : List.of(file, folder, folder.resolve("secret.md"), device)) {
      Programs.Result result = Oiko.run("check", "--fix", named);
      assertEquals("", result.out());
      assertTrue(result.err().contains("leads out of its repository"), result.err());
    }
    assertEquals(2, Oiko.run("check", "--skip-unknown", folder.resolve("secret.md")).status());
    assertEquals(2, Oiko.run("check", project, "--write-baseline", folder.resolve("new")).status());
    assertEquals(0, Oiko.run("check", "--fix", project).status());
    assertEquals("teh secret", Files.readString(secret));
    assertArrayEquals(new String[] {"secret.md"}, outside.toFile().list());
  }

  @Test
  void aProjectsDictionariesMustBeInsideIt() throws IOException {
    Path own = Files.createDirectory(project.resolve("own"));
    Files.writeString(own.resolve("xx.aff"), "TRY abcdefghijklmnopqrstuvwxyz\n");
    Files.createSymbolicLink(
        own.resolve("xx.dic"), Files.writeString(outside.resolve("secret"), "1\nmorgal\n"));
    Files.writeString(
        project.resolve(".oiko.json"), "{\"dictionaries\": [\"own\"], \"language\": \"xx\"}");
    Files.writeString(project.resolve("a.md"), "morgxl");
    Programs.Result result = Oiko.run("check", project);
    assertTrue(result.err().contains("xx.dic: it is outside the project"), result.err());
    assertFalse(result.out().contains("morgal"), result.out());
  }
}

package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictionaryFolderTest {
  @TempDir Path root;

  private Programs.Result run(String input, String command, String tag, Object... more) {
    Stream<Object> args = Stream.of(command, "--dictionaries", root, "--lang", tag);
    return Oiko.withInput(input, Stream.concat(args, Stream.of(more)).toArray());
  }

  @Test
  void aWordListBecomesALanguage() {
    String words = "# Swedish\nhus\t500\nhud 3\nräv\nMalmö\n";
    assertEquals(0, Oiko.withInput(words, "dict", "build", "--lang", "sv", "-o", root).status());
    assertEquals(
        "Hus\tok\nhux\tbad\thus\thud\nRav\tbad\tRäv\nmalmö\tbad\tMalmö\nxyzzy\tbad\n",
        run("Hus\nhux\nRav\nmalmö\nxyzzy\n", "spell", "sv", "--suggestions", 2).out());
    assertTrue(run("Hus, rävv.", "check", "sv", "-").out().contains("^^^^ räv"));
  }

  @Test
  void aFolderOfCompiledAttIsALanguageAndAnAnalyser() throws IOException {
    Path folder = Files.createDirectories(root.resolve("5/mor-toy"));
    Files.writeString(
        folder.resolve("index.txt"), "Voikko-Dictionary-Format: 5\nLanguage: xx-x-toy\n");
    Map.of(
            "spl.vfst", "0 1 a a 2\n0 1 b b 1\n1\n",
            "err.vfst", "0 1 c a 1\n0 1 c b 3\n1\n",
            "mor.vfst", "0 1 a [Rare] 2\n0 1 a [Common] 1\n1\n")
        .forEach(
            (name, att) ->
                Oiko.withInput(
                    att, "fst", "compile", "--weights", "log", "-o", folder.resolve(name)));
    assertEquals("a\tok\nc\tbad\ta\tb\n", run("a\nc\n", "spell", "xx").out());
    assertEquals("a\t[Common]\t1000\na\t[Rare]\t2000\n", run("a\n", "analyze", "xx-x-toy").out());

    Files.writeString(folder.resolve("err.vfst"), "cut");
    Programs.Result damaged = run("a\n", "spell", "xx");
    assertEquals(2, damaged.status());
    assertTrue(damaged.err().contains("err.vfst: expected a VFST file"), damaged.err());
  }
}

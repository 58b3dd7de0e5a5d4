package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FstCommandTest {
  private static final String ATT = "0\t1\ta\tx\t1.5\n0\t1\ta\t@_SPACE_@\t0.25\n1\t0\n";
  private static final String TABLE = "cat\t3\ncar\t-1\ncatalog\t7\nact\t0\n";

  @TempDir Path folder;

  private static String out(String input, Object... args) {
    Programs.Result result = Oiko.withInput(input, args);
    assertEquals(0, result.status(), result.err());
    return result.out();
  }

  @Test
  void compilesQueriesAndShowsATransducer() {
    Path file = folder.resolve("a.vfst");
    out(ATT, "fst", "compile", "--weights", "log", "--endian", "be", "-o", file);
    assertEquals("a\t \t250\na\tx\t1500\n", out("a\nab\n", "fst", "lookup", file));
    assertEquals("a\t \t250\na\tx\t1500\n", out("ab\n", "fst", "lookup", file, "--prefix"));
    assertEquals("b\ta\t1\n", out("b\n", "fst", "search", file, "--distance", 1));
    assertEquals(ATT, out("", "fst", "dump", file));
    assertTrue(out("", "fst", "dump", file, "--dot").contains("0 -> 1 [label=\"a:x/1500\"]"));
    assertEquals(
        "kind: weighted VFST\nsize: 80 bytes\nstates: 2\narcs: 2\nsymbols: 4\n",
        out("", "fst", "info", file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"compact", "fst1"})
  void buildsQueriesAndShowsAMap(String format) {
    Path file = folder.resolve("a.fst");
    out(TABLE, "fst", "build", "--format", format, "-o", file);
    assertEquals("act\t0\ncar\t-1\ncat\t3\ncatalog\t7\n", out("", "fst", "dump", file));
    assertEquals("cat\t3\n", out("ca\ncat\n", "fst", "lookup", file));
    assertEquals("cat\t3\ncatalog\t7\n", out("catalogs\n", "fst", "lookup", file, "--prefix"));
    assertEquals(
        "cat\tcat\t0\ncat\tact\t1\ncat\tcar\t1\n",
        out("cat\n", "fst", "search", file, "--distance", 1, "--algorithm", "transposition"));
    assertEquals(
        "kata\tcatalog\t1\n", out("kata\n", "fst", "search", file, "--distance", 1, "--prefix"));
    assertTrue(out("", "fst", "info", file).contains("keys: 4\n"));
    assertTrue(out("", "fst", "dump", file, "--dot").contains("doublecircle"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          build   | a,1;b,2;a,3 | standard input:3: the key 'a' is repeated
          build   | a,1;b       | standard input:2: expected a key, a tab and a value, found no tab
          build   | a,x         | standard input:1: expected a whole number of 64 bits, found 'x'
          compile | 0,1,a,a     | standard input:1: state 1 has no arc and is not final
          """)
  void badInputNamesItsLineAndKeepsTheOldFile(String command, String input, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve("old"), "old");
    assertEquals(
        new Programs.Result(2, "", "oiko: " + message + "\n"),
        Oiko.withInput(input.replace(',', '\t').replace(';', '\n'), "fst", command, "-o", file));
    assertEquals("old", Files.readString(file));
  }
}

package dev.oiko.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedFilesTest {
  private static final String TEXT = "# Café\n\nA naïve “friend” will recieve\tit.\n";

  @TempDir Path folder;

  private Programs.Result check(byte[] content, Object... options) throws IOException {
    Path file = Files.write(folder.resolve("NOTE.MD"), content);
    return Oiko.run(
        Stream.concat(Stream.of("check", "--format", "json", file), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void anyUsualEncodingAndLineEndGiveTheSameFindings(String encoding, boolean mark)
      throws IOException {
    Programs.Result clean = check(TEXT.getBytes(UTF_8));
    assertTrue(clean.out().contains("\"line\":3,\"column\":23"), clean.out());
    for (String text :
        List.of(TEXT, TEXT.replace("\n", "\r\n"), TEXT.replace('\n', '\r'), TEXT.strip())) {
      assertEquals(clean, check(((mark ? "\uFEFF" : "") + text).getBytes(encoding)));
    }
  }

  @Test
  void anotherCodePageMustBeNamed() throws IOException {
    byte[] russian = "Привет, это просто текст.\n\nIt is teh end.".getBytes("windows-1251");
    assertTrue(check(russian).err().contains("NOTE.MD: neither UTF-8 nor Windows-1252"));
    assertEquals(
        1, check(russian, "--encoding", "windows-1251", "--lang", "en").out().lines().count());
  }

  @Test
  void aWalkSkipsWhatNoPersonWrote() throws IOException {
    Map<String, String> files =
        Map.of(
            "binary.txt",
            "\0\0\1teh",
            "pnpm-lock.yaml",
            "# teh",
            "a.min.js",
            "// teh",
            "packed.js",
            "a();".repeat(500) + "// teh",
            "data",
            "teh",
            "script",
            "#!/bin/sh\n# teh");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    assertTrue(Oiko.run("check", folder).out().endsWith("1 finding in 1 file; 5 files skipped.\n"));
    assertTrue(
        Oiko.run("check", folder.resolve("binary.txt"))
            .err()
            .endsWith("binary.txt: not a text file\n"));
  }

  @Test
  void theFormatCanBeGivenForStandardInput() {
    assertEquals(0, Oiko.withInput("teh = 1", "check", "--as", "python", "-").status());
    assertEquals(
        1, Oiko.withInput("x = 'teh'", "check", "--as", "py", "--check-strings", "-").status());
    assertTrue(Oiko.run("check", "--as", "cobol").err().contains("unknown format 'cobol'"));
  }
}

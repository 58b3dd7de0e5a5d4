package dev.oiko.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.cli.terminal.Terminal;
import dev.oiko.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixTest {
  private static final String WRONG = "Café teh *wiht*.\r\n\r\nWe recieve the frobnitz; a apple.";
  private static final String RIGHT = "Café the *with*.\r\n\r\nWe receive the frobnitz; a apple.";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void appliesOnlySureFixesAndKeepsEveryOtherByte(Charset charset, boolean mark)
      throws IOException {
    String start = (mark ? "\uFEFF" : "") + (charset.name().startsWith("UTF") ? "😀 " : "");
    Path file = Files.write(folder.resolve("a.md"), (start + WRONG).getBytes(charset));
    Programs.Result result = Oiko.run("check", "--fix", file);
    assertTrue(
        result.out().endsWith("1 finding in 1 file; 3 fixed.\n"), result.out() + result.err());
    assertArrayEquals((start + RIGHT).getBytes(charset), Files.readAllBytes(file));
    FileTime written = Files.getLastModifiedTime(file);
    assertEquals(1, Oiko.run("check", "--fix", file).status());
    assertEquals(written, Files.getLastModifiedTime(file));
  }

  @Test
  void keepsTheModeAndTheLink() throws IOException {
    Path file = Files.writeString(folder.resolve("run.sh"), "# teh end\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(folder.resolve("link.sh"), file);
    assertEquals(0, Oiko.run("check", "--fix", link).status());
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("# the end\n", Files.readString(file));
    assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void fixesThatGoRoundChangeNothing() throws IOException {
    Files.writeString(
        folder.resolve(".oiko.json"),
        "{\"replace\": {\"cat\": \"dog\", \"dog\": \"cat\", \"code\": \"source code\"}}");
    Path circle = Files.writeString(folder.resolve("a.md"), "The cat.");
    Path growing = Files.writeString(folder.resolve("b.md"), "The code.");
    assertTrue(Oiko.run("check", "--fix", folder).err().contains("a.md: not fixed"));
    assertEquals("The cat.", Files.readString(circle));
    assertEquals("The source code.", Files.readString(growing));
  }

  @Test
  void interactivePicksAddsSkipsAndQuits() throws IOException {
    Files.writeString(folder.resolve(".oiko-words.txt"), "");
    Path file =
        Files.writeString(
            folder.resolve("a.md"), "A apple by priorty, teh priorty, and teh rest, and teh end.");
    Programs.Result result =
        Oiko.withInput("what\n1\na\ns\n1\nq\n", "check", "--interactive", folder);
    assertEquals(
        "An apple by priorty, teh priorty, and the rest, and teh end.", Files.readString(file));
    assertEquals("priorty\n", Files.readString(folder.resolve(".oiko-words.txt")));
    assertEquals("2 findings in 1 file; 2 fixed.\n", result.out());
  }

  @Test
  void aFileThatChangesMeanwhileIsLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("a.md"), "teh");
    InputStream slowUser =
        new ByteArrayInputStream("1\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertDoesNotThrow(() -> Files.writeString(file, "newer"));
            return super.read(into, offset, length);
          }
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(
        2,
        Main.run(
            new Terminal(slowUser, out, out, false, folder),
            "check",
            "--interactive",
            file.toString()));
    assertTrue(out.toString(UTF_8).contains("changed since it was read"));
    assertEquals("newer", Files.readString(file));
    assertArrayEquals(new String[] {"a.md"}, folder.toFile().list());
  }

  @Test
  void wordsListsTheUnknownAndTheUnused() throws IOException {
    Files.writeString(folder.resolve(".oiko-words.txt"), "Zorblat\nquuxify # gone\n");
    Files.writeString(
        folder.resolve("a.md"), "Frobnitz has a frobnitz and two Zorblats. We recieve it.");
    assertEquals("frobnitz # 2\nrecieve # 1, likely a typo\n", Oiko.run("words", folder).out());
    assertEquals("quuxify\n", Oiko.run("words", "--unused", folder).out());
  }
}

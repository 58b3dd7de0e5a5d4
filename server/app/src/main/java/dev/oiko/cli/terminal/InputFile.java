package dev.oiko.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.internal.MappedFiles;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.TextFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** What a command reads: a file, or standard input if none is given or it is {@code -}. */
public record InputFile(String name, ByteBuffer content) {
  /** Reads one line of a table, and throws {@link IllegalArgumentException} if it is wrong. */
  public interface LineReader {
    void read(String line);
  }

  public static InputFile of(@Nullable Path file, Terminal terminal) throws IOException {
    if (file == null || file.toString().equals("-")) {
      return new InputFile("standard input", ByteBuffer.wrap(terminal.in().readAllBytes()));
    }
    try {
      boolean mappable = Files.isRegularFile(file);
      ByteBuffer content =
          mappable ? MappedFiles.map(file) : ByteBuffer.wrap(Files.readAllBytes(file));
      return new InputFile(file.toString(), content);
    } catch (IOException e) {
      throw new FileSystemException(file.toString(), null, Problems.reason(e));
    }
  }

  public String text() throws IOException {
    byte[] bytes = new byte[content.remaining()];
    content.duplicate().get(bytes);
    try {
      return TextFiles.decode(bytes, UTF_8);
    } catch (IOException e) {
      throw new FileSystemException(name, null, Problems.reason(e));
    }
  }

  /** Gives each line that is not empty to the reader, and names the line if it throws. */
  public void forEachLine(LineReader reader) throws IOException {
    int number = 0;
    for (Iterator<String> lines = text().lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      try {
        if (!line.isEmpty()) {
          reader.read(line);
        }
      } catch (IllegalArgumentException e) {
        throw new IOException(name + ":" + number + ": " + e.getMessage(), e);
      }
    }
  }

  /** A field of a table as a whole number. */
  public static long number(String field) {
    try {
      return Long.parseLong(field.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "expected a whole number of 64 bits, found '" + field + "'", e);
    }
  }
}

package dev.oiko.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the tables that travel beside the classes. */
public final class Resources {
  private Resources() {}

  /** The lines of a UTF-8 file, less those that are empty or start with {@code #}. */
  public static List<String> rows(Class<?> neighbour, String name) {
    try (InputStream table = neighbour.getResourceAsStream(name)) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(row -> !row.isEmpty() && !row.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

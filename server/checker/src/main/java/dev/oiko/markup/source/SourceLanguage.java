package dev.oiko.markup.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A programming language: one row of {@code languages.txt}. */
public record SourceLanguage(
    List<String> ids, List<String> files, List<String> interpreters, List<String> lexemes) {
  /** Every language in the table. */
  public static List<SourceLanguage> all() {
    try (InputStream table = SourceLanguage.class.getResourceAsStream("languages.txt")) {
      List<SourceLanguage> languages = new ArrayList<>();
      for (String row : new String(table.readAllBytes(), UTF_8).split("\n", -1)) {
        if (!row.isEmpty() && !row.startsWith("#")) {
          List<List<String>> fields =
              Stream.of(row.split(" : ", -1)).map(field -> List.of(field.split(" ", -1))).toList();
          languages.add(
              new SourceLanguage(fields.get(0), fields.get(1), fields.get(2), fields.get(3)));
        }
      }
      return languages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

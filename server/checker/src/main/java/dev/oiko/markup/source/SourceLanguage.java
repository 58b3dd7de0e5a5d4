package dev.oiko.markup.source;

import dev.oiko.text.Resources;
import java.util.List;
import java.util.stream.Stream;

/** A programming language: one row of {@code languages.txt}. */
public record SourceLanguage(
    List<String> ids, List<String> files, List<String> interpreters, List<String> delimiters) {
  /** Every language in the table. */
  public static List<SourceLanguage> all() {
    return Resources.rows(SourceLanguage.class, "languages.txt").stream()
        .map(
            row ->
                Stream.of(row.split(" : ", -1))
                    .map(field -> List.of(field.split(" ", -1)))
                    .toList())
        .map(
            fields ->
                new SourceLanguage(fields.get(0), fields.get(1), fields.get(2), fields.get(3)))
        .toList();
  }
}

package dev.oiko.dictionaries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The dictionary's sources: UTF-8 lines of tab-separated fields, with {@code #} comments. */
public final class Table {
  private Table() {}

  public static List<List<String>> read(Path file, int fields) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    List<String> lines = Files.readAllLines(file);
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      List<String> row = List.of(line.split("\t", -1));
      if (row.size() != fields) {
        throw new IOException(
            "%s:%d: expected %d fields, found %d".formatted(file, index + 1, fields, row.size()));
      }
      rows.add(row);
    }
    return rows;
  }

  /** A list of words that are separated by spaces and line breaks. */
  public static Set<String> words(Path file) throws IOException {
    return read(file, 1).stream()
        .flatMap(row -> Stream.of(row.get(0).split(" ", -1)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Writes the rows, sorted, after a header of comment lines. */
  public static void write(Path file, String header, Stream<String> rows) throws IOException {
    Files.writeString(file, rows.sorted().collect(Collectors.joining("\n", header, "\n")));
  }
}

package dev.oiko.dictionaries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the dictionary sources: UTF-8 lines of tab-separated fields, with {@code #} comments. */
final class Table {
  private Table() {}

  static List<List<String>> read(Path file, int fields) throws IOException {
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
}

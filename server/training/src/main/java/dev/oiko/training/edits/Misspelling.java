package dev.oiko.training.edits;

import dev.oiko.dictionaries.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A misspelling and the word that was meant, in lower case. */
public record Misspelling(String typed, String meant) {
  /** Reads lines of misspelling, tab and word. Pairs with other than a to z and ' are left out. */
  public static List<Misspelling> read(Path file) throws IOException {
    return Table.read(file, 2).stream()
        .map(
            row ->
                new Misspelling(
                    row.get(0).toLowerCase(Locale.ROOT), row.get(1).toLowerCase(Locale.ROOT)))
        .filter(
            pair -> !pair.typed.equals(pair.meant) && (pair.typed + pair.meant).matches("[a-z']+"))
        .toList();
  }
}

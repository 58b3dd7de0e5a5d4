package dev.oiko.dictionaries.edits;

import dev.oiko.dictionaries.Table;
import dev.oiko.fst.vfst.ErrorModelBuilder;
import dev.oiko.fst.vfst.ErrorModelBuilder.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The table of edits, and {@code err.vfst}, which is compiled from it. */
public final class ErrorModel {
  /** The letters that edits are made of. */
  public static final String LETTERS = "abcdefghijklmnopqrstuvwxyz'";

  private static final String HEADER =
      """
      # Written by EditTrainer. What was meant, what was typed, and the cost (-100 ln p) of that in a
      # misspelled word. ^ and $ are the word's ends.
      """;

  private ErrorModel() {}

  /** Compiles the tables of a language's folder. */
  public static byte[] compile(Path sources) throws IOException {
    return compile(read(sources.resolve("edits.tsv")), sources);
  }

  /** Compiles learned edits, together with the folder's spellings that sound alike. */
  public static byte[] compile(Map<Edit, Integer> learned, Path sources) throws IOException {
    Map<Edit, Integer> costs =
        new TreeMap<>(Comparator.comparing(Edit::meant).thenComparing(Edit::typed));
    costs.putAll(learned);
    read(sources.resolve("sound-alikes.tsv"))
        .forEach((edit, cost) -> costs.merge(edit, cost, Math::min));
    ErrorModelBuilder builder = new ErrorModelBuilder().keep(LETTERS + "-");
    costs.forEach(
        (edit, cost) -> {
          String meant = edit.meant();
          Place place =
              meant.startsWith("^")
                  ? Place.START
                  : meant.endsWith("$") ? Place.END : Place.ANYWHERE;
          builder.edit(withoutEnds(edit.typed()), withoutEnds(meant), place, cost);
        });
    return builder.toBytes();
  }

  private static String withoutEnds(String piece) {
    return piece.replace("^", "").replace("$", "");
  }

  private static Map<Edit, Integer> read(Path table) throws IOException {
    Map<Edit, Integer> costs = new HashMap<>();
    Table.read(table, 3)
        .forEach(row -> costs.put(new Edit(row.get(0), row.get(1)), Integer.valueOf(row.get(2))));
    return costs;
  }

  public static void write(Map<Edit, Integer> costs, Path table) throws IOException {
    Stream<String> rows =
        costs.entrySet().stream()
            .map(e -> e.getKey().meant() + "\t" + e.getKey().typed() + "\t" + e.getValue());
    Table.write(table, HEADER, rows);
  }
}

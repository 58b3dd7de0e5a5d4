package dev.oiko.dictionaries.fi;

import static java.util.Objects.requireNonNull;

import dev.oiko.dictionaries.Keyboard;
import dev.oiko.dictionaries.StoredZipWriter;
import dev.oiko.dictionaries.Table;
import dev.oiko.fst.map.FstMapBuilder;
import dev.oiko.fst.vfst.ErrorModelBuilder;
import dev.oiko.fst.vfst.ErrorModelBuilder.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The build step that compiles our models of Finnish. The words are the installed Voikko's. */
public final class CompileFinnish {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzåäö";

  /** What else a word may hold. Of these, only what the table names is ever put in. */
  private static final String OTHERS = "0123456789-:'.,/&éèáàüšžçñ";

  private static final Keyboard KEYBOARD =
      new Keyboard(List.of("qwertyuiopå", "asdfghjklöä", "zxcvbnm"));

  private final Map<String, Integer> costs = new HashMap<>();
  private final ErrorModelBuilder model = new ErrorModelBuilder().keep(LETTERS + OTHERS);

  private CompileFinnish() {}

  /** Takes the folder of the dictionaries module, and the zip to write. */
  public static void main(String[] args) throws IOException {
    Path sources = Path.of(args[0], "fi");
    Map<String, Integer> morphs = new HashMap<>();
    Table.read(sources.resolve("morphs.tsv"), 2)
        .forEach(row -> morphs.put(row.get(0), Integer.valueOf(row.get(1))));
    byte[] errors = new CompileFinnish().errorModel(sources.resolve("slips.tsv"));
    StoredZipWriter.write(
        new TreeMap<>(Map.of("morphs.fst", FstMapBuilder.toBytes(morphs), "err.vfst", errors)),
        Path.of(args[1]));
  }

  private byte[] errorModel(Path table) throws IOException {
    for (List<String> row : Table.read(table, 3)) {
      if (row.get(0).equals("any")) {
        costs.put(row.get(1), Integer.valueOf(row.get(2)));
      } else {
        model.edit(row.get(0), row.get(1), Place.ANYWHERE, Integer.parseInt(row.get(2)));
      }
    }
    OTHERS.chars().forEach(c -> edit(Character.toString(c), "", "stray"));
    for (String a : LETTERS.split("", 0)) {
      edit("", a, "dropped");
      edit(a, "", "stray");
      edit(a + a, a, "doubled");
      edit(a, a + a, "undoubled");
      for (String b : LETTERS.replace(a, "").split("", 0)) {
        boolean near = KEYBOARD.areNeighbours(a.charAt(0), b.charAt(0));
        edit(a, b, near ? "neighbour" : "replaced");
        edit(a + b, b + a, "swapped");
        if (near) {
          edit(a + b, a, "brushed");
          edit(b + a, a, "brushed");
        }
      }
    }
    return model.toBytes();
  }

  private void edit(String typed, String meant, String kind) {
    model.edit(typed, meant, Place.ANYWHERE, requireNonNull(costs.get(kind), kind));
  }
}

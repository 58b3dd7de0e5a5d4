package dev.oiko.dictionaries;

import dev.oiko.fst.vfst.ErrorModelBuilder;
import dev.oiko.fst.vfst.ErrorModelBuilder.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Compiles {@code err.vfst} from the slips of the hand and a table of errors of sound. */
final class ErrorModel {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz'";

  private ErrorModel() {}

  static byte[] compile(Path table) throws IOException {
    ErrorModelBuilder builder = new ErrorModelBuilder().keep(LETTERS + "-");
    for (int index = 0; index < LETTERS.length(); index++) {
      char first = LETTERS.charAt(index);
      String a = String.valueOf(first);
      builder.edit("", a, Place.ANYWHERE, first == '\'' ? 300 : 520);
      builder.edit(a, "", Place.ANYWHERE, 720);
      builder.edit(a, a + a, Place.ANYWHERE, 300);
      builder.edit(a + a, a, Place.ANYWHERE, 430);
      for (char second : LETTERS.replace(a, "").toCharArray()) {
        String b = String.valueOf(second);
        boolean vowels = "aeiouy".contains(a) && "aeiouy".contains(b);
        int cost = vowels ? 560 : Keyboard.areNeighbours(first, second) ? 720 : 920;
        builder.edit(a, b, Place.ANYWHERE, cost);
        builder.edit(a + b, b + a, Place.ANYWHERE, 500);
      }
    }
    for (List<String> row : Table.read(table, 3)) {
      builder.edit(row.get(0), row.get(1), Place.ANYWHERE, Integer.parseInt(row.get(2)));
      builder.edit(row.get(1), row.get(0), Place.ANYWHERE, Integer.parseInt(row.get(2)));
    }
    return builder.toBytes();
  }
}

package dev.oiko.lang.en.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The contractions of {@code contractions.tsv}, by what is left without the apostrophe. */
public final class Contractions {
  private final Map<String, String> byBareForm = new HashMap<>();

  public Contractions(ByteBuffer table) {
    for (String line : UTF_8.decode(table.duplicate()).toString().split("\n", -1)) {
      String[] row = line.strip().split("\t", -1);
      if (row.length == 2 && !row[1].equals("word")) {
        byBareForm.put(row[0].replace("'", ""), row[0]);
      }
    }
  }

  /** The word with its apostrophe, if it is no word without. Takes it in lower case. */
  public Optional<String> restore(String typed) {
    return Optional.ofNullable(byBareForm.get(typed));
  }
}

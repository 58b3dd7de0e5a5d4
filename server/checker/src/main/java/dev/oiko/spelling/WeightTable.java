package dev.oiko.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.text.Casing;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * Lines of a feature's name in lower case, a tab and its weights, with {@code #} comments. It is an
 * error if a feature has no line, or a line no feature.
 */
final class WeightTable {
  private final Map<String, String> rows = new HashMap<>();
  private final String file;

  WeightTable(ByteBuffer text, String file) {
    this.file = file;
    for (String line : UTF_8.decode(text.duplicate()).toString().split("\n", 0)) {
      int tab = line.indexOf('\t');
      if (tab > 0 && !line.startsWith("#")) {
        rows.put(line.substring(0, tab), line.substring(tab + 1).strip());
      }
    }
  }

  String take(String feature) {
    String row = rows.remove(Casing.lower(feature));
    if (row == null) {
      throw mismatch("has no weights for " + feature);
    }
    return row;
  }

  void requireAllTaken() {
    if (!rows.isEmpty()) {
      throw mismatch("has weights for no feature: " + rows.keySet());
    }
  }

  private IllegalStateException mismatch(String problem) {
    return new IllegalStateException(
        file + " " + problem + "; fit it again, as docs/training.md says");
  }
}

package dev.oiko.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;

/** Names the findings of one file, each differently, and in a way that survives moved lines. */
final class Fingerprints {
  /** Writes one finding. */
  interface Writer {
    void write(PlacedFinding placed, String fingerprint, JsonWriter json) throws IOException;
  }

  private Fingerprints() {}

  /** The findings as elements of a JSON array, each on a line of its own. */
  static String elements(List<PlacedFinding> findings, Writer writer) {
    Multiset<String> seen = HashMultiset.create();
    StringJoiner elements = new StringJoiner(",");
    for (PlacedFinding placed : findings) {
      String key =
          String.join("\0", placed.path(), placed.finding().rule(), placed.finding().text());
      UUID hash = UUID.nameUUIDFromBytes((key + "\0" + (seen.add(key, 1) + 1)).getBytes(UTF_8));
      elements.add(
          "\n" + JsonText.of(json -> writer.write(placed, hash.toString().replace("-", ""), json)));
    }
    return elements.toString();
  }
}

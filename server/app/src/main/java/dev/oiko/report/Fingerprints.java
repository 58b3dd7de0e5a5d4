package dev.oiko.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** Names the findings of one file, each differently, and in a way that survives moved lines. */
final class Fingerprints {
  private final Map<String, Integer> seen = new HashMap<>();

  String next(PlacedFinding placed) {
    String key = String.join("\0", placed.path(), placed.finding().rule(), placed.finding().text());
    return UUID.nameUUIDFromBytes((key + "\0" + seen.merge(key, 1, Integer::sum)).getBytes(UTF_8))
        .toString()
        .replace("-", "");
  }
}

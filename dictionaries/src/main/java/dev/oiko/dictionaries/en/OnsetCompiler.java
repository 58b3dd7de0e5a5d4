package dev.oiko.dictionaries.en;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.map.FstMapBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/**
 * Compiles {@code onsets.fst}: for the words whose first letter does not tell, whether they start
 * with a vowel sound (1), a consonant sound (2) or either (3), by CMU's pronouncing dictionary.
 */
final class OnsetCompiler {
  private static final String RESOURCE = "/edu/cmu/sphinx/models/en-us/cmudict-en-us.dict";

  private OnsetCompiler() {}

  static byte[] compile() throws IOException {
    Map<String, Integer> onsets = new HashMap<>();
    try (InputStream in = OnsetCompiler.class.getResourceAsStream(RESOURCE)) {
      // A line is a word, perhaps with "(2)" for a variant, and its phones.
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.split("(\\(\\d\\))? ", 3))
          .filter(fields -> fields[0].matches("(e[uw]|h|o[nu]|u|x)[a-z]+"))
          .forEach(
              fields ->
                  onsets.merge(
                      fields[0],
                      "AEIOU".indexOf(fields[1].charAt(0)) >= 0 ? 1 : 2,
                      (one, other) -> one | other));
    }
    return FstMapBuilder.toBytes(onsets);
  }
}

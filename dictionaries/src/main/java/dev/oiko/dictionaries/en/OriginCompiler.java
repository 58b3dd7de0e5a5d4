package dev.oiko.dictionaries.en;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.dictionaries.Table;
import dev.oiko.fst.map.FstMapBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Compiles what tells where a word is from: who uses it, and which other languages have it. */
final class OriginCompiler {
  /** A count of packages is stored in five bits, as this many times ln(1 + count). */
  private static final double COUNT_SCALE = 3.5;

  private static final int COUNT_BITS = 5;
  private static final int COST_BITS = 5;

  private OriginCompiler() {}

  /** {@code usage.fst}: each word's four counts of packages, the first in the lowest bits. */
  static byte[] usage(Path table) throws IOException {
    Map<String, Long> packed = new HashMap<>();
    for (List<String> row : Table.read(table, 2)) {
      long value = 0;
      String[] counts = row.get(1).split(" ", -1);
      for (int field = 0; field < counts.length; field++) {
        value |=
            Math.round(COUNT_SCALE * Math.log1p(Integer.parseInt(counts[field])))
                << (field * COUNT_BITS);
      }
      packed.put(row.get(0), value);
    }
    return FstMapBuilder.toBytes(packed);
  }

  /**
   * The files about other languages. In {@code foreign.fst} a word has its least cost, in half
   * nats, and above that a bit for each language of {@code foreign.txt} that has it.
   */
  static Map<String, byte[]> foreign(Path table) throws IOException {
    List<List<String>> rows = Table.read(table, 2);
    Map<String, Long> languages = new HashMap<>();
    Map<String, Long> costs = new HashMap<>();
    for (int language = 0; language < rows.size(); language++) {
      String[] words = rows.get(language).get(1).split(" ", -1);
      for (int rank = 0; rank < words.length; rank++) {
        // People leave out accents, above all in comments.
        for (String word : List.of(words[rank], withoutAccents(words[rank]))) {
          languages.merge(word, 1L << language, (a, b) -> a | b);
          // By Zipf's law, the word of rank r has about one in 10 r of a text's words.
          costs.merge(word, Math.round(2 * Math.log(10.0 * (rank + 3))), Math::min);
        }
      }
    }
    costs.replaceAll((word, cost) -> languages.getOrDefault(word, 0L) << COST_BITS | cost);
    return Map.of(
        "foreign.fst",
        FstMapBuilder.toBytes(costs),
        "foreign-letters.fst",
        LetterCompiler.compile(
            costs.keySet().stream().filter(word -> word.matches("[a-z]+")).toList()),
        "foreign.txt",
        rows.stream().map(row -> row.get(0)).collect(Collectors.joining(" ")).getBytes(UTF_8));
  }

  private static String withoutAccents(String word) {
    String bare = Normalizer.normalize(word, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return bare.chars().allMatch(c -> c < 0x80) ? bare : word;
  }
}

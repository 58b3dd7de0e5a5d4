package dev.oiko.bench;

import dev.oiko.fst.fuzzy.Algorithm;
import dev.oiko.fst.fuzzy.FuzzySearch;
import dev.oiko.fst.fuzzy.Match;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.BundledFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The benchmarks' input: the words of the bundled English dictionary. */
final class BenchmarkWords {
  private BenchmarkWords() {}

  /** Every word, in the order of code points. */
  static List<String> all() {
    Transducer words = BundledFiles.open("en").transducer("spl.vfst", Transducer.Kind.WEIGHTED);
    return FuzzySearch.of(Algorithm.STANDARD, 0)
        .byPrefix()
        .inTextOrder(words, "")
        .map(Match::word)
        .toList();
  }

  /** The same random words at every call, each with {@code slips} letters replaced. */
  static List<String> sample(List<String> words, int count, int slips) {
    Random random = new Random(1);
    List<String> sample = new ArrayList<>();
    while (sample.size() < count) {
      char[] word = words.get(random.nextInt(words.size())).toCharArray();
      for (int slip = 0; slip < slips; slip++) {
        word[random.nextInt(word.length)] = (char) ('a' + random.nextInt(26));
      }
      sample.add(new String(word));
    }
    return sample;
  }
}

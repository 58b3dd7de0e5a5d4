package dev.oiko.dictionaries;

import dev.oiko.fst.vfst.AcceptorBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Compiles {@code spl.vfst}. A cost is -100 ln p; a word of only one dialect carries its tag. */
final class EnglishLexicon {
  private static final int RAREST_COST = 1900;
  private static final int COST_PER_CLASS = 70;

  private EnglishLexicon() {}

  static byte[] compile() throws IOException {
    Map<String, Integer> american = WordLists.american();
    Map<String, Integer> british = WordLists.british();
    Map<String, Integer> all = new TreeMap<>(american);
    british.forEach((word, frequencyClass) -> all.merge(word, frequencyClass, Math::max));
    AcceptorBuilder builder = new AcceptorBuilder();
    all.forEach(
        (word, frequencyClass) -> {
          List<String> tags = new ArrayList<>();
          if (american.containsKey(word) != british.containsKey(word)) {
            tags.add(american.containsKey(word) ? "[US]" : "[GB]");
          }
          builder.add(word, RAREST_COST - COST_PER_CLASS * frequencyClass, tags);
        });
    return builder.toBytes();
  }
}

package dev.oiko.fst.vfst;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One output of a transducer for a word, with the weight of its path. */
public record Analysis(String output, int weight) {
  /** All of a word's analyses, cheapest first; those of equal weight are in file order. */
  public static List<Analysis> of(Lookup lookup, String word) {
    List<Analysis> analyses = new ArrayList<>();
    lookup.prepare(word);
    while (lookup.next()) {
      analyses.add(new Analysis(lookup.output(), lookup.weight()));
    }
    analyses.sort(Comparator.comparingInt(Analysis::weight));
    return List.copyOf(analyses);
  }
}

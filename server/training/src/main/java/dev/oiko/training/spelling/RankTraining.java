package dev.oiko.training.spelling;

import static java.util.Objects.requireNonNull;

import dev.oiko.lang.en.EnglishSpeller;
import dev.oiko.lang.en.suggest.Ranker;
import dev.oiko.text.Casing;
import dev.oiko.training.fit.Example;
import dev.oiko.training.fit.LogLinear;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Fits the ranking of suggestions, and tests each typo with weights that have not seen its word.
 */
final class RankTraining {
  /**
   * How a typo fared.
   *
   * @param place of the intended word, from 0; -1 if it was not found
   * @param share of the first suggestion
   */
  record Outcome(int place, double share, String first) {}

  private final Map<Typo, List<Ranker.Ranked>> candidates = new ConcurrentHashMap<>();
  private final double[] weights;
  private final List<double[]> foldWeights;

  /** Takes, for each fold, a speller whose error model has not seen that fold. */
  RankTraining(List<Typo> typos, List<EnglishSpeller> spellers) {
    typos.parallelStream()
        .forEach(
            typo ->
                candidates.put(
                    typo, spellers.get(typo.fold()).rank(typo.typed(), typo.neighbours())));
    List<Example> examples =
        typos.stream()
            .filter(typo -> !spellers.get(typo.fold()).accepts(typo.typed()))
            .map(this::choice)
            .toList();
    weights = LogLinear.fit(examples);
    foldWeights = LogLinear.fitWithoutEach(spellers.size(), examples);
  }

  double[] weights() {
    return weights;
  }

  Outcome test(Typo typo) {
    double[] shares = choice(typo).shares(foldWeights.get(typo.fold()));
    Map<String, Double> byWord = new HashMap<>();
    List<String> words = words(typo);
    for (int index = 0; index < words.size(); index++) {
      byWord.merge(words.get(index), shares[index], Double::sum);
    }
    List<String> order =
        byWord.keySet().stream().sorted(Comparator.comparing(byWord::get).reversed()).toList();
    String first = order.isEmpty() ? "" : order.get(0);
    return new Outcome(order.indexOf(typo.meant()), byWord.getOrDefault(first, 0.0), first);
  }

  private Example choice(Typo typo) {
    List<double[]> options = new ArrayList<>();
    requireNonNull(candidates.get(typo))
        .forEach(ranked -> options.add(ranked.features().toArray()));
    options.add(Ranker.noneOfThese().toArray());
    int place = words(typo).indexOf(typo.meant());
    return new Example(options, place < 0 ? options.size() - 1 : place, typo.weight(), typo.fold());
  }

  private List<String> words(Typo typo) {
    return requireNonNull(candidates.get(typo)).stream()
        .map(ranked -> Casing.lower(ranked.candidate().text()))
        .toList();
  }
}

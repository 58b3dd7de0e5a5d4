package dev.oiko.training.finnish;

import static java.util.Objects.requireNonNull;

import dev.oiko.dictionaries.Costs;
import dev.oiko.dictionaries.Table;
import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.map.FstMapBuilder;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.fi.spelling.MorphemeCosts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Writes {@code morphs.tsv}: how likely each stem and each step of inflection is, in a corpus. */
public final class CountFinnish {
  private static final String HEADER =
      """
      # Written by dictionaries/learn; do not edit. A context, a space, an outcome, and its cost as -100 ln p.
      # The context "=Ln" is a noun's stem, and any other is the tag before. "*" is any other outcome.
      """;

  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}\\d_-])\\p{L}\\p{Ll}++(?:-\\p{L}++)?(?![\\p{L}\\d_-])");

  /** Counts are flattened by this power, since the corpus is about few subjects. */
  private static final double FLATTENING = 0.7;

  /** What an outcome that was never seen counts as. */
  private static final double UNSEEN_COUNT = 0.3;

  private static final double MIN_COUNT = 0.5;
  private static final int ROUNDS = 4;

  private CountFinnish() {}

  /** Takes {@code mor.vfst}, a file of text and the table to write. */
  public static void main(String[] args) throws IOException {
    Map<String, Integer> words = new TreeMap<>();
    WORD.matcher(Files.readString(Path.of(args[1])))
        .results()
        .forEach(word -> words.merge(word.group(), 1, Integer::sum));
    var analyzer = MorphemeCosts.analyzer(Transducer.open(Path.of(args[0])));
    Map<String, List<List<String>>> analyses = new HashMap<>();
    words.keySet().forEach(word -> analyses.put(word, analyzer.apply(word)));
    // Each round shares a word's count among its analyses, by the costs of the round before.
    Map<String, Integer> costs = Map.of();
    for (int round = 0; round < ROUNDS; round++) {
      MorphemeCosts morphs =
          new MorphemeCosts(FstMap.of(ByteBuffer.wrap(FstMapBuilder.toBytes(costs)), "costs"));
      Map<String, Double> counts = new TreeMap<>();
      words.forEach(
          (word, count) ->
              share(
                  Math.pow(count, FLATTENING), requireNonNull(analyses.get(word)), morphs, counts));
      costs = costs(counts);
    }
    Table.write(
        Path.of(args[2]),
        HEADER,
        costs.entrySet().stream().map(cost -> cost.getKey() + "\t" + cost.getValue()));
  }

  private static void share(
      double count, List<List<String>> analyses, MorphemeCosts morphs, Map<String, Double> counts) {
    double[] weights =
        analyses.stream().mapToDouble(events -> Math.exp(-morphs.cost(events) / 100.0)).toArray();
    double total = Arrays.stream(weights).sum();
    for (int index = 0; index < weights.length; index++) {
      for (String event : analyses.get(index)) {
        counts.merge(event, count * weights[index] / total, Double::sum);
      }
    }
  }

  private static Map<String, Integer> costs(Map<String, Double> counts) {
    Map<String, Double> totals = new HashMap<>();
    counts.forEach((event, count) -> totals.merge(context(event), count, Double::sum));
    Map<String, Integer> costs = new HashMap<>();
    totals.forEach(
        (context, total) ->
            costs.put(context + MorphemeCosts.UNSEEN, Costs.of(UNSEEN_COUNT / (total + 1), 10)));
    counts.forEach(
        (event, count) -> {
          if (count >= MIN_COUNT) {
            costs.put(
                event,
                Costs.of(
                    (count + UNSEEN_COUNT) / (requireNonNull(totals.get(context(event))) + 1), 10));
          }
        });
    return costs;
  }

  private static String context(String event) {
    return event.substring(0, event.indexOf(' ') + 1);
  }
}

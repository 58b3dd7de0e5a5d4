package dev.oiko.dictionaries.en;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.dictionaries.Table;
import dev.oiko.dictionaries.WordLists;
import dev.oiko.fst.map.FstMapBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Works out the tagger's model from word pairs, with no tagged text. Words that have only one part
 * of speech show which tags go together. From that, each other word's company shows how often it
 * has each of the tags that the dictionary allows it.
 */
final class TagCompiler {
  private static final List<String> OPEN_TAGS =
      List.of("NN", "NNS", "NNP", "VB", "VBZ", "VBD", "VBN", "VBG", "JJ", "JJR", "JJS", "RB");
  private static final Map<String, String> ALIASES =
      Map.of("VBP", "VB", "NN:U", "NN", "NN:UN", "NN", "RBR", "RB", "RBS", "RB", "ORD", "JJ");
  private static final int ROUNDS = 8;
  private static final int MAX_TAGS = 6;

  /** Pairs are weighed by this power of their probability, so that a few do not decide. */
  private static final double FLATTENING = 0.75;

  /** What a word's first guess weighs against its pairs: as much as one rare pair. */
  private static final double PRIOR_WEIGHT = 3e-6;

  /** A word's tags, and the share of its uses that each has. */
  @SuppressWarnings("ArrayRecordComponent") // Scratch space, which is never compared.
  private record Entry(int[] tags, double[] guess, double[] shares, double[] counts) {}

  private record Pair(Entry first, Entry second, double weight) {}

  private final List<String> tags = new ArrayList<>(OPEN_TAGS);
  private final Map<String, Entry> entries = new HashMap<>();
  private final List<Pair> pairs = new ArrayList<>();
  private final double[][] affinities;

  TagCompiler(Path smallWords, Set<String> known, Map<String, Double> bigrams) throws IOException {
    readWords(smallWords, known).forEach((word, names) -> entries.put(word, entry(names)));
    new TreeMap<>(bigrams)
        .forEach(
            (key, probability) -> {
              int space = key.indexOf(' ');
              Entry first = space < 0 ? null : entries.get(key.substring(0, space));
              Entry second = entries.get(key.substring(space + 1));
              if (first != null && second != null) {
                pairs.add(new Pair(first, second, Math.pow(probability, FLATTENING)));
              }
            });
    double[][] fromPlainWords =
        measure(pair -> pair.first.tags.length == 1 && pair.second.tags.length == 1);
    for (int round = 0; round < ROUNDS; round++) {
      reestimate(fromPlainWords);
    }
    affinities = fromPlainWords;
  }

  private Map<String, Set<String>> readWords(Path smallWords, Set<String> known)
      throws IOException {
    Map<String, Set<String>> words = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (WordLists.Form form : WordLists.forms()) {
      String tag = ALIASES.getOrDefault(form.tag(), form.tag());
      String lower = form.word().toLowerCase(Locale.ROOT);
      if (known.contains(lower) && !lower.equals(form.word())) {
        names.add(lower);
      } else if (known.contains(lower) && OPEN_TAGS.contains(tag)) {
        words.computeIfAbsent(lower, unused -> new TreeSet<>()).add(tag);
      }
    }
    names.forEach(name -> words.putIfAbsent(name, Set.of("NNP")));
    known.stream()
        .filter(word -> word.endsWith("'s"))
        .forEach(word -> words.put(word, Set.of("GEN")));
    for (List<String> row : Table.read(smallWords, 2)) {
      List<String> rowTags = List.of(row.get(0).split(" ", -1));
      rowTags.stream().filter(tag -> !tags.contains(tag)).forEach(tags::add);
      Stream.of(row.get(1).split(" ", -1)).forEach(word -> words.put(word, new TreeSet<>(rowTags)));
    }
    return words;
  }

  private Entry entry(Set<String> names) {
    int[] numbers = names.stream().limit(MAX_TAGS).mapToInt(tags::indexOf).toArray();
    double[] guess = new double[numbers.length];
    Arrays.fill(guess, 1.0 / numbers.length);
    return new Entry(numbers, guess, guess.clone(), new double[numbers.length]);
  }

  /** How much likelier each two tags are together than by chance. */
  private double[][] measure(Predicate<Pair> isPlain) {
    double[][] together = new double[tags.size()][tags.size()];
    double[] asFirst = new double[tags.size()];
    double[] asSecond = new double[tags.size()];
    double total = 0;
    for (Pair pair : pairs.stream().filter(isPlain).toList()) {
      together[pair.first.tags[0]][pair.second.tags[0]] += pair.weight;
      asFirst[pair.first.tags[0]] += pair.weight;
      asSecond[pair.second.tags[0]] += pair.weight;
      total += pair.weight;
    }
    for (int first = 0; first < tags.size(); first++) {
      for (int second = 0; second < tags.size(); second++) {
        double chance = asFirst[first] * asSecond[second] / total;
        together[first][second] =
            (together[first][second] + 0.003 * chance + PRIOR_WEIGHT) / (chance + PRIOR_WEIGHT);
      }
    }
    return together;
  }

  private void reestimate(double[][] affinity) {
    for (Entry entry : entries.values()) {
      Arrays.setAll(entry.counts, tag -> PRIOR_WEIGHT * entry.guess[tag]);
    }
    double[] readings = new double[MAX_TAGS * MAX_TAGS];
    for (Pair pair : pairs) {
      int width = pair.second.tags.length;
      int size = pair.first.tags.length * width;
      double total = 0;
      for (int at = 0; at < size; at++) {
        readings[at] =
            pair.first.shares[at / width]
                * pair.second.shares[at % width]
                * affinity[pair.first.tags[at / width]][pair.second.tags[at % width]];
        total += readings[at];
      }
      for (int at = 0; at < size; at++) {
        pair.first.counts[at / width] += pair.weight * readings[at] / total;
        pair.second.counts[at % width] += pair.weight * readings[at] / total;
      }
    }
    for (Entry entry : entries.values()) {
      double total = Arrays.stream(entry.counts).sum();
      Arrays.setAll(entry.shares, tag -> entry.counts[tag] / total);
    }
  }

  /** A value has ten bits for each tag: six for its number from 1, and four for -2 ln share. */
  byte[] words() {
    Map<String, Long> values = new HashMap<>();
    entries.forEach(
        (word, entry) -> {
          long value = 0;
          for (int index = 0; index < entry.tags.length; index++) {
            value =
                value << 10
                    | (entry.tags[index] + 1L) << 4
                    | Math.min(15, Math.round(-2 * Math.log(entry.shares[index])));
          }
          values.put(word, value);
        });
    return FstMapBuilder.toBytes(values);
  }

  /** A line for each tag, in the order of their numbers: its affinity to each, in thousandths. */
  byte[] affinities() {
    StringBuilder table = new StringBuilder();
    for (int first = 0; first < tags.size(); first++) {
      table.append(tags.get(first));
      Arrays.stream(affinities[first])
          .forEach(affinity -> table.append('\t').append(Math.round(1000 * affinity)));
      table.append('\n');
    }
    return table.toString().getBytes(UTF_8);
  }
}

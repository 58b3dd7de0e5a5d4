package dev.oiko.dictionaries.en;

import dev.oiko.dictionaries.Costs;
import dev.oiko.dictionaries.Table;
import dev.oiko.dictionaries.WordLists;
import dev.oiko.fst.vfst.AcceptorBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All the words of the dictionary, with their probabilities and tags: {@code spl.vfst}. */
final class EnglishWords {
  // The shares of the three estimates in a word's probability.
  private static final double TECHNICAL_SHARE = 0.45;
  private static final double WRITTEN_SHARE = 0.35;
  private static final double SPOKEN_SHARE = 0.2;

  // The word lists' frequency classes are steps on a logarithmic scale, from the rarest to "the".
  private static final double RAREST_LOG = -18.8;
  private static final double LOG_PER_CLASS = 0.72;

  /** For the words that we list ourselves: as common as the name of a well-known tool. */
  private static final double OWN_WORD_PROBABILITY = 3e-7;

  private static final Pattern AMERICAN_VERB =
      Pattern.compile("([a-z]{4,}(?<![se]|pr|ma))iz(e[sdr]?|ers|ing|ations?|able)");

  private static final int COST_STEP = 20;

  private static final List<String> ENDINGS =
      List.of("", "s", "es", "'s", "ed", "er", "ers", "ing", "y");

  private final NavigableMap<String, Double> probabilities = new TreeMap<>();
  private final Map<String, List<String>> tags = new HashMap<>();
  private final Dialects dialects;

  EnglishWords(Path sources, Map<String, Double> spoken) throws IOException {
    Map<String, Integer> american = WordLists.american();
    Map<String, Integer> british = WordLists.british();
    Map<String, Integer> classes = new HashMap<>(american);
    british.forEach((word, frequencyClass) -> classes.merge(word, frequencyClass, Math::max));
    classes.forEach(
        (word, frequencyClass) ->
            add(word, WRITTEN_SHARE * Math.exp(RAREST_LOG + LOG_PER_CLASS * frequencyClass)));
    addTechnical(sources.resolve("vocabulary.tsv"));
    Table.words(sources.resolve("words.txt")).forEach(word -> add(word, OWN_WORD_PROBABILITY));
    addSpoken(spoken);
    Table.words(sources.resolve("misspellings.txt")).forEach(probabilities::remove);

    addBritishForms();
    dialects =
        new Dialects(
            sources.resolve("dialects.tsv"),
            american.keySet(),
            british.keySet(),
            probabilities.keySet());
    dialects
        .counterparts()
        .values()
        .forEach(word -> probabilities.putIfAbsent(word, Math.exp(RAREST_LOG)));
    for (String word : probabilities.keySet()) {
      dialects.tagOf(word).ifPresent(dialect -> tag(word, dialect));
      if (!classes.containsKey(word)) {
        tag(word, "[jargon]");
      }
    }
    for (String stem : Table.words(sources.resolve("offensive.txt"))) {
      for (String ending : stem.endsWith("+") ? ENDINGS : List.of("")) {
        String word = stem.replace("+", "") + ending;
        tag(word, "[offensive]");
        tag(Character.toUpperCase(word.charAt(0)) + word.substring(1), "[offensive]");
      }
    }
  }

  /** Programmers coin verbs in "-ize" faster than the British list takes in their "-ise". */
  private void addBritishForms() {
    for (String word : List.copyOf(probabilities.keySet())) {
      Matcher verb = AMERICAN_VERB.matcher(word);
      if (verb.matches()) {
        probabilities.putIfAbsent(verb.group(1) + "is" + verb.group(2), Math.exp(RAREST_LOG));
      }
    }
  }

  private void add(String word, double probability) {
    probabilities.merge(word, probability, Double::sum);
  }

  private void tag(String word, String tag) {
    tags.computeIfAbsent(word, unused -> new ArrayList<>()).add(tag);
  }

  private void addTechnical(Path table) throws IOException {
    List<List<String>> rows = Table.read(table, 2);
    double total = rows.stream().mapToDouble(row -> Integer.parseInt(row.get(1))).sum();
    rows.forEach(row -> add(row.get(0), TECHNICAL_SHARE * Integer.parseInt(row.get(1)) / total));
  }

  /** The spoken model has no case, so a word's probability goes to its likeliest spelling. */
  private void addSpoken(Map<String, Double> spoken) {
    Map<String, Map.Entry<String, Double>> likeliest = new HashMap<>();
    probabilities.forEach(
        (word, probability) ->
            likeliest.merge(
                word.toLowerCase(Locale.ROOT),
                Map.entry(word, probability),
                (a, b) -> a.getValue() > b.getValue() ? a : b));
    likeliest.forEach(
        (lower, word) -> add(word.getKey(), SPOKEN_SHARE * spoken.getOrDefault(lower, 0.0)));
  }

  NavigableMap<String, Double> probabilities() {
    return probabilities;
  }

  Dialects dialects() {
    return dialects;
  }

  byte[] compile() {
    AcceptorBuilder builder = new AcceptorBuilder();
    probabilities.forEach(
        (word, probability) ->
            builder.add(
                word, Costs.of(probability, COST_STEP), tags.getOrDefault(word, List.of())));
    return builder.toBytes();
  }
}

package dev.oiko.training.grammar;

import dev.oiko.dictionaries.Table;
import dev.oiko.fst.fuzzy.Algorithm;
import dev.oiko.fst.fuzzy.FuzzySearch;
import dev.oiko.fst.fuzzy.Match;
import dev.oiko.fst.vfst.EditCost;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.grammar.Confusions;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.spelling.Neighbours;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes {@code confusions.tsv}. Each pair gets the least threshold at which clean text gives few
 * findings, and is kept if it then still catches a fair share of planted mistakes.
 */
public final class MeasureConfusions {
  private static final String HEADER =
      """
      # Written by dictionaries/learn; do not edit. What was typed, what was meant, the rule, the
      # threshold in tenths of a nat, and the percentage of planted mistakes that it catches.
      """;

  /** A pair may give one finding in clean text for this many uses of the word that was meant. */
  private static final int USES_PER_TYPO_ALARM = 8000;

  /** Even clean text mixes up words this often, so most such findings are right. */
  private static final int USES_PER_ALARM = 700;

  private static final int MAX_ALARMS = 40;

  // Apostrophes it gets wrong far more often still.
  private static final int USES_PER_APOSTROPHE_ALARM = 80;
  private static final int MAX_APOSTROPHE_ALARMS = 150;

  private static final double LEAST_THRESHOLD = 5.5;
  private static final double LEAST_TYPO_THRESHOLD = 4.0;
  private static final int MAX_TYPO_EDIT_COST = 750;
  private static final int MIN_TYPO_USES = 400;
  private static final int MAX_PLANTS = 400;

  private static final class Pair {
    final String typed;
    final String meant;
    final String rule;
    final double least;
    final List<Double> alarms = new ArrayList<>();
    final List<Double> plants = new ArrayList<>();
    int uses;

    Pair(String typed, String meant, String rule, double least) {
      this.typed = typed;
      this.meant = meant;
      this.rule = rule;
      this.least = least;
    }

    double threshold() {
      alarms.sort(Comparator.reverseOrder());
      int allowed =
          rule.equals(Confusions.TYPO)
              ? uses / USES_PER_TYPO_ALARM
              : (typed + meant).contains("'")
                  ? 2 + Math.min(uses / USES_PER_APOSTROPHE_ALARM, MAX_APOSTROPHE_ALARMS)
                  : 2 + Math.min(uses / USES_PER_ALARM, MAX_ALARMS);
      return allowed < alarms.size() ? alarms.get(allowed) + 0.1 : least;
    }

    long recall() {
      double threshold = threshold();
      return 100
          * plants.stream().filter(gain -> gain > threshold).count()
          / Math.max(1, plants.size());
    }
  }

  private final BundledFiles files = BundledFiles.open("en");
  private final WordTable lexicon = new WordTable(files::bytes);
  private final Confusions confusions =
      new Confusions(files::bytes, lexicon, new NGrams(files::bytes, lexicon));
  private final Map<String, Pair> pairs = new TreeMap<>();
  private final Map<String, List<Pair>> byTyped = new HashMap<>();
  private final Map<String, List<Pair>> byMeant = new HashMap<>();

  private MeasureConfusions() {}

  /** Takes the folder of the English sources, and that of the extracted corpus. */
  public static void main(String[] args) throws IOException {
    Path sources = Path.of(args[0]);
    MeasureConfusions tool = new MeasureConfusions();
    for (List<String> row : Table.read(sources.resolve("confused-words.tsv"), 1)) {
      List<String> words = List.of(row.get(0).split(", ", -1));
      words.forEach(
          typed ->
              words.forEach(
                  meant -> tool.add(new Pair(typed, meant, "confused-word", LEAST_THRESHOLD))));
    }
    tool.addSlips(sources);
    try (Stream<Path> packages = Files.list(Path.of(args[1]))) {
      for (Path file : packages.sorted().toList()) {
        Files.readAllLines(file).forEach(tool::measure);
      }
    }
    Table.write(
        sources.resolve("confusions.tsv"),
        HEADER,
        tool.pairs.values().stream()
            .filter(
                pair ->
                    pair.rule.equals(Confusions.TYPO)
                        ? pair.recall() >= 30
                        : pair.plants.size() < 20 || pair.recall() >= 10)
            .map(
                pair ->
                    String.join(
                        "\t",
                        pair.typed,
                        pair.meant,
                        pair.rule,
                        Math.round(10 * pair.threshold()) + "\t" + pair.recall())));
  }

  private void add(Pair pair) {
    if (!pair.typed.equals(pair.meant)
        && pairs.putIfAbsent(pair.typed + "\t" + pair.meant, pair) == null) {
      byTyped.computeIfAbsent(pair.typed, unused -> new ArrayList<>()).add(pair);
      byMeant.computeIfAbsent(pair.meant, unused -> new ArrayList<>()).add(pair);
    }
  }

  /** Adds each word that the error model finds a cheap slip from a common one. */
  private void addSlips(Path sources) throws IOException {
    Transducer words = files.transducer("spl.vfst", Transducer.Kind.WEIGHTED);
    EditCost edits = new EditCost(files.transducer("err.vfst", Transducer.Kind.WEIGHTED));
    for (List<String> row : Table.read(sources.resolve("vocabulary.tsv"), 2)) {
      String meant = row.get(0);
      if (Integer.parseInt(row.get(1)) >= MIN_TYPO_USES
          && meant.matches("[a-z]{2,}")
          && lexicon.word(meant).isListed()) {
        FuzzySearch.of(Algorithm.TRANSPOSITION, 1)
            .inTextOrder(words, meant)
            .map(Match::word)
            .filter(
                typed ->
                    typed.matches("[a-z]{2,}")
                        && lexicon.word(typed).isListed()
                        && !differsInEnding(typed, meant))
            .forEach(
                typed -> {
                  int cost = edits.between(typed, List.of(meant), MAX_TYPO_EDIT_COST)[0];
                  if (cost != EditCost.NONE) {
                    add(
                        new Pair(
                            typed, meant, Confusions.TYPO, LEAST_TYPO_THRESHOLD + cost / 100.0));
                  }
                });
      }
    }
  }

  /** A wrong inflection is for the rules of grammar to find. */
  private static boolean differsInEnding(String one, String other) {
    return one.length() > 2
        && other.length() > 2
        && one.replaceFirst("[sd]$", "").equals(other.replaceFirst("[sd]$", ""));
  }

  private void measure(String paragraph) {
    Tokens tokens =
        Tokenizer.tokenize(paragraph.replaceAll("`[^`]*`", String.valueOf(Prose.OPAQUE)));
    for (Sentence sentence : SentenceSplitter.of(tokens, true, lexicon)) {
      for (int at = 1; at < sentence.end(); at++) {
        measure(sentence, at, at + 1, sentence.word(at).toString());
        measure(sentence, at, at + 2, sentence.word(at) + " " + sentence.word(at + 1));
      }
    }
  }

  private void measure(Sentence sentence, int from, int to, String text) {
    for (Pair pair : byTyped.getOrDefault(text, List.of())) {
      double gain = confusions.gain(sentence, from, to, pair.meant, pair.rule);
      if (gain > pair.least) {
        pair.alarms.add(gain);
      }
    }
    for (Pair pair : byMeant.getOrDefault(text, List.of())) {
      // The plants thin out as they go, so that they come from many packages.
      if (sentence.isPlain(from)
          && pair.uses++ % (1 + pair.plants.size() * pair.plants.size() / MAX_PLANTS) == 0) {
        String before =
            IntStream.range(Math.max(1, from - 3), from)
                .mapToObj(at -> shown(sentence, at))
                .collect(Collectors.joining(" "));
        String after =
            IntStream.range(to, Math.min(sentence.end(), to + 3))
                .mapToObj(at -> shown(sentence, at))
                .collect(Collectors.joining(" "));
        Sentence planted =
            SentenceSplitter.of(
                    Tokenizer.tokenize(before + " " + pair.typed + " " + after), true, lexicon)
                .get(0);
        int start = Math.min(from, 4);
        pair.plants.add(
            confusions.gain(
                planted, start, start + (pair.typed.contains(" ") ? 2 : 1), pair.meant, pair.rule));
      }
    }
  }

  private static String shown(Sentence sentence, int at) {
    String text = sentence.word(at).toString();
    return text.equals(Neighbours.CODE)
        ? String.valueOf(Prose.OPAQUE)
        : Character.isLetterOrDigit(text.charAt(0)) ? text : ",";
  }
}

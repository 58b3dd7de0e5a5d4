package dev.oiko.training.corpus;

import dev.oiko.dictionaries.Table;
import dev.oiko.spelling.Neighbours;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts the words and n-grams of the extracted corpus, and writes their tables. */
public final class CountCorpus {
  /** As many as fit in about 3 MB. */
  private static final int MAX_BIGRAMS = 270_000;

  private static final int MAX_TRIGRAMS = 300_000;

  private static final int MAX_CHARACTERS_PER_PACKAGE = 1_500_000;
  private static final int MIN_PACKAGES = 4;

  /** Words in lower case. */
  private final Map<String, Tally> words = new HashMap<>();

  /** Words as they are written, where their place does not call for a capital. */
  private final Map<String, Tally> forms = new HashMap<>();

  /** Two lower-case tokens, with a space between them. */
  private final Map<String, Tally> bigrams = new HashMap<>();

  private final Map<String, Tally> trigrams = new HashMap<>();

  private CountCorpus() {}

  /** Takes the folder that {@link ExtractCorpus} wrote, and the language's folder. */
  public static void main(String[] args) throws IOException {
    CountCorpus counts = new CountCorpus();
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      List<Path> packages = files.sorted().toList();
      for (int number = 0; number < packages.size(); number++) {
        int size = 0;
        for (String paragraph : Files.readAllLines(packages.get(number))) {
          if (size < MAX_CHARACTERS_PER_PACKAGE) {
            size += paragraph.length();
            counts.count(CorpusTokens.of(paragraph), number);
          }
        }
      }
    }
    Path sources = Path.of(args[1]);
    Map<String, Integer> vocabulary =
        new Vocabulary(counts.words, counts.forms, counts.bigrams, sources).select();
    Table.write(
        sources.resolve("vocabulary.tsv"),
        "# Written by CountCorpus. Words of technical English, and how often they occur.\n",
        vocabulary.entrySet().stream().map(word -> word.getKey() + "\t" + word.getValue()));
    write(
        counts.bigrams, MAX_BIGRAMS, "A word", vocabulary.keySet(), sources.resolve("bigrams.tsv"));
    write(
        counts.trigrams,
        MAX_TRIGRAMS,
        "A pair",
        vocabulary.keySet(),
        sources.resolve("trigrams.tsv"));
  }

  private void count(List<String> tokens, int packageNumber) {
    String previous = Neighbours.BREAK;
    String pair = "";
    for (String token : tokens) {
      String lower = token.toLowerCase(Locale.ROOT);
      if (CorpusTokens.isWord(token)) {
        words.computeIfAbsent(lower, unused -> new Tally()).add(packageNumber);
        boolean onlyFirstCapital =
            !token.equals(lower) && token.regionMatches(1, lower, 1, lower.length() - 1);
        if (!onlyFirstCapital || !previous.equals(Neighbours.BREAK)) {
          forms.computeIfAbsent(token, unused -> new Tally()).add(packageNumber);
        }
      }
      if (CorpusTokens.isWord(token) || CorpusTokens.isWord(previous)) {
        if (!pair.isEmpty()) {
          trigrams.computeIfAbsent(pair + " " + lower, unused -> new Tally()).add(packageNumber);
        }
        pair = previous + " " + lower;
        bigrams.computeIfAbsent(pair, unused -> new Tally()).add(packageNumber);
      } else {
        pair = "";
      }
      previous = lower;
    }
  }

  private static void write(
      Map<String, Tally> ngrams, int most, String rowName, Set<String> vocabulary, Path table)
      throws IOException {
    Set<String> known = new HashSet<>(List.of(Neighbours.BREAK, Neighbours.CODE));
    vocabulary.forEach(word -> known.add(word.toLowerCase(Locale.ROOT)));
    Map<String, Map<String, Integer>> followers = new TreeMap<>();
    ngrams.entrySet().stream()
        .filter(ngram -> ngram.getValue().packages() >= MIN_PACKAGES)
        .filter(ngram -> known.containsAll(List.of(ngram.getKey().split(" ", -1))))
        .sorted(
            Comparator.<Map.Entry<String, Tally>>comparingInt(ngram -> -ngram.getValue().count())
                .thenComparing(Map.Entry::getKey))
        .limit(most)
        .forEach(
            ngram -> {
              int space = ngram.getKey().lastIndexOf(' ');
              followers
                  .computeIfAbsent(ngram.getKey().substring(0, space), unused -> new TreeMap<>())
                  .put(ngram.getKey().substring(space + 1), ngram.getValue().count());
            });
    Table.write(
        table,
        """
        # Written by CountCorpus. %s, and the words that follow it in technical English, each with
        # its count. <b> is punctuation or an end of the paragraph; <c> is code or a number.
        """
            .formatted(rowName),
        followers.entrySet().stream().map(row -> row.getKey() + "\t" + joined(row.getValue())));
  }

  private static String joined(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(e -> e.getKey() + " " + e.getValue())
        .collect(Collectors.joining(" "));
  }
}

package dev.oiko.dictionaries.corpus;

import dev.oiko.dictionaries.Table;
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

/** Counts the words and word pairs of the extracted corpus, and writes the two tables. */
public final class CountCorpus {
  /** As many as fit in about 3 MB. */
  private static final int MAX_BIGRAMS = 270_000;

  private static final int MIN_BIGRAM_PACKAGES = 3;

  /** Words in lower case. */
  private final Map<String, Tally> words = new HashMap<>();

  /** Words as they are written, where their place does not call for a capital. */
  private final Map<String, Tally> forms = new HashMap<>();

  /** Two lower-case tokens, with a space between them. */
  private final Map<String, Tally> bigrams = new HashMap<>();

  private CountCorpus() {}

  /** Takes the folder that {@link ExtractCorpus} wrote, and the language's folder. */
  public static void main(String[] args) throws IOException {
    CountCorpus counts = new CountCorpus();
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      List<Path> packages = files.sorted().toList();
      for (int number = 0; number < packages.size(); number++) {
        for (String paragraph : Files.readAllLines(packages.get(number))) {
          counts.count(CorpusTokens.of(paragraph), number);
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
    counts.writeBigrams(vocabulary.keySet(), sources.resolve("bigrams.tsv"));
  }

  private void count(List<String> tokens, int packageNumber) {
    String previous = CorpusTokens.BREAK;
    for (String token : tokens) {
      String lower = token.toLowerCase(Locale.ROOT);
      if (CorpusTokens.isWord(token)) {
        words.computeIfAbsent(lower, unused -> new Tally()).add(packageNumber);
        boolean onlyFirstCapital =
            !token.equals(lower) && token.regionMatches(1, lower, 1, lower.length() - 1);
        if (!onlyFirstCapital || !previous.equals(CorpusTokens.BREAK)) {
          forms.computeIfAbsent(token, unused -> new Tally()).add(packageNumber);
        }
      }
      if (CorpusTokens.isWord(token) || CorpusTokens.isWord(previous)) {
        bigrams.computeIfAbsent(previous + " " + lower, unused -> new Tally()).add(packageNumber);
      }
      previous = lower;
    }
  }

  private void writeBigrams(Set<String> vocabulary, Path table) throws IOException {
    Set<String> known = new HashSet<>(List.of(CorpusTokens.BREAK, CorpusTokens.CODE));
    vocabulary.forEach(word -> known.add(word.toLowerCase(Locale.ROOT)));
    Map<String, Map<String, Integer>> followers = new TreeMap<>();
    bigrams.entrySet().stream()
        .filter(bigram -> bigram.getValue().packages() >= MIN_BIGRAM_PACKAGES)
        .filter(bigram -> known.containsAll(List.of(bigram.getKey().split(" ", -1))))
        .sorted(
            Comparator.<Map.Entry<String, Tally>>comparingInt(bigram -> -bigram.getValue().count())
                .thenComparing(Map.Entry::getKey))
        .limit(MAX_BIGRAMS)
        .forEach(
            bigram -> {
              String[] pair = bigram.getKey().split(" ", -1);
              followers
                  .computeIfAbsent(pair[0], unused -> new TreeMap<>())
                  .put(pair[1], bigram.getValue().count());
            });
    Table.write(
        table,
        """
        # Written by CountCorpus. A word, and the words that follow it in technical English, each with
        # its count. <b> is punctuation or an end of the paragraph; <c> is code or a number.
        """,
        followers.entrySet().stream().map(row -> row.getKey() + "\t" + joined(row.getValue())));
  }

  private static String joined(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(e -> e.getKey() + " " + e.getValue())
        .collect(Collectors.joining(" "));
  }
}

package dev.oiko.training.verdict;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.oiko.check.chunks.Chunks;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.markup.Format;
import dev.oiko.text.Casing;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import dev.oiko.training.edits.Misspelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Puts real misspellings into a file, where it has the words that they were meant as. */
final class TypoPlanter {
  private static final int CHARACTERS_PER_TYPO = 4_000;

  /** A word with more misspellings than this is picked no more often. */
  private static final int MAX_WEIGHT = 5;

  /** Code has far more words than prose, and far fewer typos for each. */
  private static final double WEIGHT_IN_CODE = 0.15;

  // People repeat their misspellings, and a misspelled name must be misspelled everywhere.
  private static final double REPEATED_IN_PROSE = 0.12;
  private static final double REPEATED_IN_NAMES = 0.5;

  /** A text with typos, and those in lower case. */
  record Planted(String text, Set<String> typos) {}

  private record Site(int start, String word, Prose block) {}

  private final ListMultimap<String, String> misspellings = ArrayListMultimap.create();

  TypoPlanter(List<Misspelling> pairs) {
    pairs.forEach(pair -> misspellings.put(pair.meant(), pair.typed()));
  }

  Planted plant(String text, Format<?> format, int most, Random random) {
    Map<String, List<Site>> sites = sites(text, format);
    Map<String, Double> draws = new HashMap<>();
    sites.forEach(
        (word, places) ->
            draws.put(word, -Math.log(random.nextDouble()) / weight(word, places.get(0))));
    NavigableMap<Integer, Map.Entry<Site, String>> edits = new TreeMap<>();
    Set<String> typos = new HashSet<>();
    int count = Math.min(most, 1 + text.length() / CHARACTERS_PER_TYPO);
    for (String word :
        sites.keySet().stream().sorted(Comparator.comparing(draws::get)).limit(count).toList()) {
      List<String> choices = misspellings.get(word.strip());
      String typo = choices.get(random.nextInt(choices.size()));
      List<Site> places = requireNonNull(sites.get(word));
      Collections.shuffle(places, random);
      boolean inNames = places.get(0).block.isIdentifier();
      int times =
          random.nextDouble() < (inNames ? REPEATED_IN_NAMES : REPEATED_IN_PROSE)
              ? 2 + random.nextInt(inNames ? 5 : 2)
              : 1;
      places.stream().limit(times).forEach(site -> edits.put(site.start, Map.entry(site, typo)));
      typos.add(typo);
    }
    StringBuilder planted = new StringBuilder(text);
    for (Map.Entry<Site, String> edit : edits.descendingMap().values()) {
      Site site = edit.getKey();
      planted.replace(
          site.start,
          site.start + site.word.length(),
          Casing.of(site.word).applyTo(edit.getValue()));
    }
    return new Planted(planted.toString(), typos);
  }

  private double weight(String word, Site site) {
    return Math.min(MAX_WEIGHT, misspellings.get(word.strip()).size())
        * (site.block.isSkimmed() ? WEIGHT_IN_CODE : 1);
  }

  /**
   * The places of each word that has misspellings. Those in code are apart, under a space and it.
   */
  private Map<String, List<Site>> sites(String text, Format<?> format) {
    Map<String, List<Site>> sites = new TreeMap<>();
    Chunks<?, Object> chunks = new Chunks<>(format);
    chunks.update(text, Unchanged.NOTHING);
    for (var chunk : chunks) {
      for (Prose block : chunk.read().blocks()) {
        Tokens tokens = Tokenizer.tokenize(block.text());
        for (int token = 0; token < tokens.size(); token++) {
          String word = tokens.text(token);
          int start = chunk.start() + block.sourceStart(tokens.start(token));
          if (tokens.isWord(token)
              && misspellings.containsKey(Casing.lower(word))
              && text.startsWith(word, start)) {
            sites
                .computeIfAbsent(
                    (block.isSkimmed() ? " " : "") + Casing.lower(word),
                    unused -> new ArrayList<>())
                .add(new Site(start, word, block));
          }
        }
      }
    }
    return sites;
  }
}

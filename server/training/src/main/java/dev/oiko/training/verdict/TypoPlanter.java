package dev.oiko.training.verdict;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.oiko.check.chunks.Chunks;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.markup.Format;
import dev.oiko.spelling.Place;
import dev.oiko.text.Casing;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import dev.oiko.training.edits.Misspelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/**
 * Puts real misspellings into a file, where it has the words that they were meant as; and slips
 * into the names and terms that it uses throughout.
 */
final class TypoPlanter {
  private static final int CHARACTERS_PER_TYPO = 2_500;

  /** A word with more misspellings than this is picked no more often. */
  private static final int MAX_WEIGHT = 5;

  /** Code has far more words than prose, and far fewer typos for each. */
  private static final double WEIGHT_IN_CODE = 0.25;

  // People repeat their misspellings, and a misspelled name must be misspelled everywhere.
  private static final double REPEATED_IN_PROSE = 0.12;
  private static final double REPEATED_IN_NAMES = 0.5;

  /** So often a misspelling gets a slip on top, as a learner's often has. */
  private static final double GARBLED_SHARE = 0.18;

  // A name or a term is the file's own if it is this long and this frequent there.
  private static final int MIN_OWN_LENGTH = 5;
  private static final int MIN_OWN_USES = 4;

  /** The weight of such a word, and of a pair. */
  private static final double OTHER_WEIGHT = 1.2;

  /** One pair of words in so many may lose its space. */
  private static final int PAIR_STRIDE = 7;

  private static final Set<String> SMALL_WORDS =
      Set.of(
          "the to of in on for and or is be by with this that as it if not only from are"
              .split(" ", -1));

  private static final String VOWELS = "aeiou";

  /** A text with typos, and the fix of each, in lower case. */
  record Planted(String text, Map<String, String> fixes) {}

  private record Site(int start, String word, Place place) {}

  private final ListMultimap<String, String> misspellings = ArrayListMultimap.create();

  TypoPlanter(List<Misspelling> pairs) {
    pairs.forEach(pair -> misspellings.put(pair.meant(), pair.typed()));
  }

  Planted plant(String text, Format<?> format, int most, Random random) {
    Map<String, List<Site>> sites = sites(text, format);
    sites
        .entrySet()
        .removeIf(
            word ->
                !misspellings.containsKey(word.getKey().strip())
                    && !isOwn(word.getKey(), word.getValue())
                    && word.getKey().lastIndexOf(' ') <= 0);
    Map<String, Double> draws = new HashMap<>();
    sites.forEach(
        (word, places) ->
            draws.put(word, -Math.log(random.nextDouble()) / weight(word, places.get(0))));
    NavigableMap<Integer, Map.Entry<Site, String>> edits = new TreeMap<>();
    Map<String, String> fixes = new HashMap<>();
    int count = Math.min(most, 1 + text.length() / CHARACTERS_PER_TYPO);
    for (String word :
        sites.keySet().stream().sorted(Comparator.comparing(draws::get)).limit(count).toList()) {
      List<String> choices =
          word.lastIndexOf(' ') > 0
              ? List.of(word.replace(" ", ""))
              : misspellings.get(word.strip());
      String typo = choices.isEmpty() ? word : choices.get(random.nextInt(choices.size()));
      if (choices.isEmpty()
          || (typo.length() >= MIN_OWN_LENGTH && random.nextDouble() < GARBLED_SHARE)) {
        typo = slipIn(typo, random);
      }
      if (typo.equals(word.strip())) {
        continue;
      }
      String planted = typo;
      List<Site> places = requireNonNull(sites.get(word));
      Collections.shuffle(places, random);
      boolean inNames = places.get(0).place.isInName();
      int times =
          !choices.isEmpty()
                  && random.nextDouble() < (inNames ? REPEATED_IN_NAMES : REPEATED_IN_PROSE)
              ? 2 + random.nextInt(inNames ? 5 : 2)
              : 1;
      places.stream().limit(times).forEach(site -> edits.put(site.start, Map.entry(site, planted)));
      fixes.put(typo, word.strip());
    }
    StringBuilder result = new StringBuilder(text);
    for (Map.Entry<Site, String> edit : edits.descendingMap().values()) {
      Site site = edit.getKey();
      result.replace(
          site.start,
          site.start + site.word.length(),
          Casing.of(site.word).applyTo(edit.getValue()));
    }
    return new Planted(result.toString(), fixes);
  }

  private static boolean isOwn(String word, List<Site> places) {
    return word.length() >= MIN_OWN_LENGTH
        && places.size() >= MIN_OWN_USES
        && word.matches("[a-z]+");
  }

  /** Swaps two letters, or drops, doubles or changes one, after the first. */
  private static String slipIn(String word, Random random) {
    int at = 1 + random.nextInt(word.length() - 2);
    char letter = word.charAt(at);
    String head = word.substring(0, at);
    String tail = word.substring(at + 1);
    return switch (random.nextInt(4)) {
      case 0 -> head + tail.charAt(0) + letter + tail.substring(1);
      case 1 -> head + tail;
      case 2 -> head + letter + (random.nextBoolean() ? letter : anyOf(word, random)) + tail;
      default ->
          head + anyOf(VOWELS.indexOf(letter) >= 0 ? VOWELS : "bcdfgklmnpqrstvz", random) + tail;
    };
  }

  private static char anyOf(String letters, Random random) {
    return letters.charAt(random.nextInt(letters.length()));
  }

  private double weight(String word, Site site) {
    int known = misspellings.get(word.strip()).size();
    return (known == 0 ? OTHER_WEIGHT : Math.min(MAX_WEIGHT, known))
        * (site.place.isSkimmed() ? WEIGHT_IN_CODE : 1);
  }

  /** The places of each word. Those in code are apart, under a space and it. */
  private Map<String, List<Site>> sites(String text, Format<?> format) {
    Map<String, List<Site>> sites = new TreeMap<>();
    Chunks<?, Object> chunks = new Chunks<>(format);
    chunks.update(text, Unchanged.NOTHING);
    for (var chunk : chunks) {
      for (Prose block : chunk.read().blocks()) {
        Tokens tokens = Tokenizer.tokenize(block.text());
        for (int token = 0; token < tokens.size(); token++) {
          List<Place> places = new ArrayList<>(Place.partsOfName(block, tokens, token));
          if (places.isEmpty() && tokens.isWord(token)) {
            places.add(Place.of(block, tokens, token));
          }
          if (!block.isSkimmed() && isSmallPair(tokens, token) && token % PAIR_STRIDE == 0) {
            places.add(new Place(block, tokens, token, tokens.start(token), tokens.end(token + 1)));
          }
          for (Place place : places) {
            String word = block.text().substring(place.start(), place.end());
            int start = chunk.start() + block.sourceStart(place.start());
            if (Casing.of(word) != Casing.MIXED && text.startsWith(word, start)) {
              sites
                  .computeIfAbsent(
                      (place.isSkimmed() ? " " : "") + Casing.lower(word),
                      unused -> new ArrayList<>())
                  .add(new Site(start, word, place));
            }
          }
        }
      }
    }
    return sites;
  }

  /** Whether the token and the next are two words, of which one is small. */
  private static boolean isSmallPair(Tokens tokens, int token) {
    return tokens.isWord(token)
        && tokens.isWord(token + 1)
        && (SMALL_WORDS.contains(tokens.text(token))
            || SMALL_WORDS.contains(tokens.text(token + 1)));
  }
}

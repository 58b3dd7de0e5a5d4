package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.spelling.Acceptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The ways in which programmers coin words from those that they have. */
final class WordFormation {
  private static final List<String> PREFIXES =
      List.of(
          "anti", "auto", "bi", "co", "cross", "de", "dis", "hyper", "inter", "intra", "meta",
          "micro", "mini", "mis", "mono", "multi", "non", "out", "over", "poly", "post", "pre",
          "pseudo", "re", "semi", "sub", "super", "un", "under", "up");

  /** These are the suffixes that coin words; the regular endings mostly make learners' mistakes. */
  private static final List<String> SUFFIXES =
      List.of(
          "able",
          "ability",
          "er",
          "ers",
          "ful",
          "ify",
          "ified",
          "ifies",
          "ification",
          "ish",
          "ism",
          "ize",
          "ized",
          "izes",
          "izing",
          "izer",
          "ization",
          "less",
          "like",
          "ness",
          "wise");

  private static final List<String> ENDINGS = List.of("s", "es", "ed", "ing");

  private static final int MIN_PART_LENGTH = 3;
  private static final int MAX_PART_COST = 1450;

  private final Acceptor words;
  private final WordOrigins origins;

  WordFormation(Acceptor words, WordOrigins origins) {
    this.origins = origins;
    this.words = words;
  }

  boolean isCompound(String word) {
    for (int split = MIN_PART_LENGTH; split <= word.length() - MIN_PART_LENGTH; split++) {
      if (isPart(word.substring(0, split)) && isPart(word.substring(split))) {
        return true;
      }
    }
    return false;
  }

  boolean isPrefixed(String word) {
    for (String prefix : PREFIXES) {
      if (word.startsWith(prefix) && isPartOrSuffixed(word.substring(prefix.length()))) {
        return true;
      }
    }
    return false;
  }

  private boolean isPartOrSuffixed(String word) {
    return isPart(word) || isSuffixed(word);
  }

  boolean isSuffixed(String word) {
    return stems(word, SUFFIXES).stream().anyMatch(this::isPart);
  }

  boolean isInflectedJargon(String word) {
    for (String stem : stems(word, ENDINGS)) {
      Acceptor.Entry entry = words.inAnyCase(stem.toUpperCase(Locale.ROOT));
      if (stem.length() >= MIN_PART_LENGTH && entry != null && entry.has(EnglishData.JARGON)) {
        return true;
      }
    }
    return false;
  }

  /** How widely packages have the habit of the word without its ending or its suffix. */
  double habitOfStem(String word) {
    double most = 0;
    for (List<String> endings : List.of(ENDINGS, SUFFIXES)) {
      for (String stem : stems(word, endings)) {
        // A rare word of English with a wrong ending is a typo, not a coinage.
        Acceptor.Entry entry = words.exact(stem);
        if (entry == null || entry.has(EnglishData.JARGON)) {
          most = Math.max(most, origins.spread(stem).habit());
        }
      }
    }
    return most;
  }

  boolean isInflection(String word) {
    return stems(word, ENDINGS).stream().anyMatch(this::isPart);
  }

  /**
   * Whether the word makes a verb of some word, as "offlined" does, and the fix is not just that
   * verb spelled right.
   */
  boolean isOtherVerb(String word, String fix) {
    return stems(word, List.of("ed", "ing")).stream()
        .filter(stem -> stem.length() > MIN_PART_LENGTH && words.exact(stem) != null)
        .anyMatch(
            stem -> fix.equals(stem) || !fix.startsWith(stem.substring(0, stem.length() - 1)));
  }

  /** What may be left when a suffix is taken off: "pars" and "parse" for "parsable". */
  private static List<String> stems(String word, List<String> suffixes) {
    List<String> stems = new ArrayList<>();
    for (String suffix : suffixes) {
      if (word.endsWith(suffix) && word.length() > suffix.length() + 1) {
        String stem = word.substring(0, word.length() - suffix.length());
        stems.add(stem);
        if (Spellings.isVowel(suffix.charAt(0))) {
          stems.add(stem + "e");
          if (stem.charAt(stem.length() - 1) == stem.charAt(stem.length() - 2)) {
            stems.add(stem.substring(0, stem.length() - 1));
          }
        }
      }
    }
    return stems;
  }

  private boolean isPart(String part) {
    Acceptor.Entry entry = part.length() < MIN_PART_LENGTH ? null : words.exact(part);
    // Three letters are a word by chance too often, so they must be a common one.
    return entry != null
        && entry.cost() <= (part.length() == MIN_PART_LENGTH ? 1150 : MAX_PART_COST);
  }
}

package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Features;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The ways in which writers coin words from those that they have. */
record WordFormation(Acceptor words, WordOrigins origins) {
  private static final List<String> PREFIXES =
      list(
          "anti auto bi bio co counter cross de dis eigen geo hetero homo hyper hypo inter intra iso macro meta micro mid mini"
              + " mis mono multi neuro non ortho out over photo poly post pre pseudo quasi re semi sub super trans tri ultra un under up");

  /** These are the suffixes that coin words; the regular endings mostly make learners' mistakes. */
  private static final List<String> SUFFIXES =
      list(
          "able ables ability ably er ers est ier iest ful ify ified ifies ification ish ism ize ized izes izing izer ization"
              + " ise ised ises ising isation less like ness wise");

  private static final List<String> ENDINGS = list("s es ed ing");

  /** Each plural ending of Latin or Greek, and its singular. */
  private static final List<String> CLASSICAL =
      list("a/um a/on i/us ae/a ices/ex ices/ix ses/sis mata/ma");

  /** Programmers join these to the end of a word. */
  private static final List<String> TAILS = list("id fd db fs io ip ui");

  private static final int MIN_PART_LENGTH = 3;
  private static final int MAX_PART_COST = 1450;

  /** The cost up to which a word is of the kind of "of" and "the". */
  private static final int SMALL_WORD_COST = 620;

  private static List<String> list(String words) {
    return List.of(words.split(" ", -1));
  }

  /** Adds how a word that the dictionary lacks may be made. */
  void describe(String word, Features<TypoFeature> features) {
    for (int split = 1; split < word.length(); split++) {
      String head = word.substring(0, split);
      String tail = word.substring(split);
      double headUse = useAsPart(head);
      features.raise(
          TypoFeature.PARTS_IN_USE, headUse == 0 ? 0 : Math.min(headUse, useAsPart(tail)));
      features.raise(TypoFeature.COMPOUND, headUse > 0 && isPart(head) && isPart(tail));
      features.raise(
          TypoFeature.WITH_SMALL_WORD,
          (headUse > 0 && tail.length() <= 5 && isSmallWord(tail))
              || (split <= 4 && isSmallWord(head) && isPart(tail)));
      features.raise(
          TypoFeature.PREFIXED,
          PREFIXES.contains(head) && (isPart(tail) || isSuffixed(tail) || isInflection(tail)));
      features.raise(
          TypoFeature.PREFIXED_RARE_WORD,
          PREFIXES.contains(head) && tail.length() > 4 && words.exact(tail) != null);
      features.raise(
          TypoFeature.WORD_WITH_HEAD,
          split <= 2 && tail.length() > MIN_PART_LENGTH && isPart(tail));
      features.raise(TypoFeature.WORD_WITH_TAIL, TAILS.contains(tail) ? headUse : 0);
    }
    features.set(TypoFeature.SUFFIXED, isSuffixed(word));
    features.set(TypoFeature.CLASSICAL_PLURAL, isClassicalPlural(word));
    for (String stem : stems(word, ENDINGS)) {
      Acceptor.Entry entry = words.inAnyCase(stem.toUpperCase(Locale.ROOT));
      features.raise(
          TypoFeature.INFLECTED_JARGON,
          stem.length() >= MIN_PART_LENGTH && entry != null && entry.has(EnglishData.JARGON));
    }
  }

  /** How common a word or an abbreviation is, from 0 to about 8. */
  private double useAsPart(String part) {
    if (part.length() < MIN_PART_LENGTH) {
      return 0;
    }
    Acceptor.Entry entry = words.exact(part);
    double asWord = entry == null ? 0 : 17 - entry.cost() / 100.0;
    // Three letters are something by chance too often.
    return Math.max(
        0,
        Math.max(asWord, origins.spread(part).habit())
            - (part.length() == MIN_PART_LENGTH ? 3 : 0));
  }

  private boolean isSuffixed(String word) {
    return stems(word, SUFFIXES).stream().anyMatch(this::isPart);
  }

  boolean isInflection(String word) {
    return stems(word, ENDINGS).stream().anyMatch(this::isPart);
  }

  boolean isClassicalPlural(String word) {
    for (String pair : CLASSICAL) {
      int slash = pair.indexOf('/');
      if (word.length() > slash + MIN_PART_LENGTH
          && word.regionMatches(word.length() - slash, pair, 0, slash)
          && words.exact(word.substring(0, word.length() - slash) + pair.substring(slash + 1))
              != null) {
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

  /**
   * Whether the word makes a verb of some word, and the fix is not just that verb spelled right.
   */
  boolean isOtherVerb(String word, String fix) {
    return stems(word, List.of("ed", "ing")).stream()
        .filter(stem -> stem.length() > MIN_PART_LENGTH && words.exact(stem) != null)
        .anyMatch(
            stem -> fix.equals(stem) || !fix.startsWith(stem.substring(0, stem.length() - 1)));
  }

  boolean isSmallWord(String word) {
    Acceptor.Entry entry = word.length() < 2 ? null : words.exact(word);
    return entry != null && entry.cost() <= SMALL_WORD_COST;
  }

  /** What may be left when a suffix is taken off: "pars" and "parse" for "parsable". */
  private static List<String> stems(String word, List<String> suffixes) {
    List<String> stems = new ArrayList<>();
    for (String suffix : suffixes) {
      if (word.endsWith(suffix) && word.length() > suffix.length() + 1) {
        String stem = word.substring(0, word.length() - suffix.length());
        String shorter = stem.substring(0, stem.length() - 1);
        stems.add(stem.endsWith("i") && !suffix.equals("s") ? shorter + "y" : stem);
        if (Spellings.isVowel(suffix.charAt(0))) {
          stems.add(stem + "e");
          if (shorter.endsWith(stem.substring(shorter.length()))) {
            stems.add(shorter);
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

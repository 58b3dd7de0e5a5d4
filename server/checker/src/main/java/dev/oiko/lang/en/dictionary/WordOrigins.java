package dev.oiko.lang.en.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import dev.oiko.fst.fuzzy.Algorithm;
import dev.oiko.fst.fuzzy.FuzzySearch;
import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.BundledFiles;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import dev.oiko.text.Scripts;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Where a word is from: English, programmers' usage, or another language. It is thread-safe. */
public final class WordOrigins {
  /** No one word says more for or against English than this, in nats. */
  public static final double MAX_ODDS = 4;

  /** The {@link #nearestCost} of a word that is near none. */
  public static final int NOT_NEAR = 16;

  /**
   * In how many packages of the corpus a word is, each as ln(1 + count).
   *
   * @param small in prose, in small letters
   * @param capitalized in prose, with capitals that are not the sentence's
   * @param habit four times or more
   */
  public record Spread(double small, double capitalized, double inCode, double habit) {}

  private static final double COUNT_SCALE = 3.5;
  private static final int BITS = 5;
  private static final int MASK = (1 << BITS) - 1;

  /** With so many languages to pick from, one of them has a short word by chance. */
  private static final double CHANCE = 1.5;

  // What a word costs, in nats, that English or the other languages lack.
  private static final double NOT_ENGLISH = 17;
  private static final double NOT_FOREIGN = 14;

  private static final int COMMON_COST = 11;

  private static final Supplier<WordOrigins> BUNDLED =
      Suppliers.memoize(() -> new WordOrigins(BundledFiles.open("en")));

  private final Acceptor english;
  private final Autocorrect slips;
  private final FstMap deletions;
  private final FstMap usage;
  private final FstMap foreign;
  private final LetterModel englishLetters;
  private final LetterModel foreignLetters;
  private final List<String> languages;
  private final Memo<Double> foreignOdds = new Memo<>(50_000, this::weigh);

  private WordOrigins(BundledFiles files) {
    Function<String, FstMap> map = name -> FstMap.of(files.bytes(name), name);
    english = new Acceptor(files.transducer("spl.vfst", Transducer.Kind.WEIGHTED));
    slips = new Autocorrect(files.transducer("autocorr.vfst", Transducer.Kind.UNWEIGHTED));
    deletions = map.apply("deletions.fst");
    usage = map.apply("usage.fst");
    foreign = map.apply("foreign.fst");
    englishLetters = new LetterModel(map.apply("letters.fst"));
    foreignLetters = new LetterModel(map.apply("foreign-letters.fst"));
    languages = List.of(UTF_8.decode(files.bytes("foreign.txt")).toString().split(" ", -1));
  }

  public static WordOrigins bundled() {
    return BUNDLED.get();
  }

  /** Takes a word in lower case. Common words of English are not counted. */
  public Spread spread(String word) {
    long packed = usage.getOrDefault(word, 0);
    return new Spread(field(packed, 0), field(packed, 1), field(packed, 2), field(packed, 3));
  }

  private static double field(long packed, int number) {
    return ((packed >> (number * BITS)) & MASK) / COUNT_SCALE;
  }

  /** The cost in nats of a lower-case word in the other language that uses it most; or 0. */
  public double foreignCost(String word) {
    return (foreign.getOrDefault(word, 0) & MASK) / 2.0;
  }

  /** The codes of the other languages whose common words are known. */
  public List<String> languages() {
    return languages;
  }

  /** A bit for each of {@link #languages} in which the lower-case word is common. */
  public long languagesOf(String word) {
    return foreign.getOrDefault(word, 0) >>> BITS;
  }

  /** Whether a lower-case word is one slip from a common word of the languages with those bits. */
  public boolean isNearCommonWord(String word, long languageBits) {
    return FuzzySearch.of(Algorithm.TRANSPOSITION, 1)
        .inTextOrder(foreign, word)
        .anyMatch(match -> (languagesOf(match.word()) & languageBits) != 0);
  }

  /** About the cost in nats of the commonest English word that is a slip from a lower-case one. */
  public int nearestCost(String word) {
    long cost = deletions.getOrDefault(word, NOT_NEAR);
    StringBuilder shorter = new StringBuilder(word).deleteCharAt(0);
    for (int at = 0; at < word.length(); at++) {
      cost = Math.min(cost, deletions.getOrDefault(shorter, NOT_NEAR));
      if (at < shorter.length()) {
        shorter.setCharAt(at, word.charAt(at));
      }
    }
    return (int) cost;
  }

  /** The cost, -100 ln p, of a lower-case word's letters in English. */
  public int letterCost(String word) {
    return englishLetters.cost(word);
  }

  /** By how many nats a lower-case word's letters are likelier in other languages. */
  public double foreignLetterOdds(String word) {
    return (englishLetters.cost(word) - foreignLetters.cost(word)) / 100.0;
  }

  /** The log odds that a word, as it is written, is of another language and not English. */
  public double foreignOdds(String written) {
    return foreignOdds.get(written);
  }

  private double weigh(String written) {
    String straight = Apostrophes.straighten(written);
    Casing casing = Casing.of(straight);
    String word = Casing.lower(straight.substring(straight.lastIndexOf('-') + 1));
    if (word.length() < 2 || word.length() > Acceptor.MAX_WORD_LENGTH || casing == Casing.MIXED) {
      return 0;
    } else if (!Scripts.isLatin(word)) {
      // Chinese and Japanese text holds English words, which are checked.
      return Scripts.hasSpaces(word) ? MAX_ODDS : 0;
    }
    Acceptor.Entry entry =
        english.inAnyCase(casing == Casing.LOWER ? word : Casing.capitalize(word));
    Spread spread = spread(word);
    double inEnglish =
        Math.min(
            entry == null ? NOT_ENGLISH : entry.cost() / 100.0, NOT_ENGLISH - 1.5 * spread.habit);
    double abroad = foreignCost(word.substring(word.indexOf('\'') == 1 ? 2 : 0));
    double odds;
    if (abroad > 0) {
      // Some of the commonest slips in English are words elsewhere, and so tell nothing.
      odds = slips.mends(word) ? 0 : inEnglish - abroad - CHANCE;
    } else if (inEnglish < NOT_FOREIGN) {
      odds = inEnglish - NOT_FOREIGN;
    } else if (entry != null || spread.habit > 1) {
      odds = 0;
    } else {
      boolean accented = word.chars().anyMatch(c -> c >= 0x80);
      odds = accented ? MAX_ODDS : Math.max(-1, foreignLetterOdds(word) / 2);
      // It may as well be a typo.
      odds = odds > 1 && !accented && nearestCost(word) <= COMMON_COST ? 1 : odds;
    }
    // A name says little of the language around it.
    double share =
        casing == Casing.LOWER || (abroad > 0 && casing != Casing.UPPER) || odds < 0 ? 1 : 0.25;
    return share * Math.max(-MAX_ODDS, Math.min(MAX_ODDS, odds));
  }
}

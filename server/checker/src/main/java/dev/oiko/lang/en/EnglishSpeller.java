package dev.oiko.lang.en;

import dev.oiko.lang.en.dictionary.Dialect;
import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.lang.en.suggest.CandidateFinder;
import dev.oiko.lang.en.suggest.Ranker;
import dev.oiko.lang.en.verdict.LetterModel;
import dev.oiko.lang.en.verdict.TypoFeature;
import dev.oiko.lang.en.verdict.TypoOdds;
import dev.oiko.lang.en.verdict.WordExaminer;
import dev.oiko.lang.en.verdict.WordTraits;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Completer;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.PendingVerdict.Usage;
import dev.oiko.spelling.PendingVerdict.Verdict;
import dev.oiko.spelling.Position;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import dev.oiko.text.Scripts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides on English words, and on what was meant. {@code docs/accuracy.md} has the method. */
public final class EnglishSpeller implements Speller {
  /** A first suggestion with this share of the probability is clear. */
  public static final double CLEAR_SHARE = 0.97;

  /** A word in the dictionary is doubted if a slip from another is cheaper by this much. */
  private static final int DOUBT_MARGIN = 550;

  /** Jargon and words that cost this much are hardly in use, and get a smaller margin. */
  private static final int OBSCURE_COST = 1700;

  private static final int OBSCURE_DOUBT_MARGIN = 200;

  /** Words that are commoner than this are never doubted. */
  private static final int MIN_DOUBTED_COST = 1300;

  /** The cost of a space too many or in the wrong place. */
  private static final int STRAY_SPACE_COST = 700;

  /** The cost of an unknown word that is nobody's typo. */
  private static final int UNKNOWN_WORD_COST = 1900;

  private static final String POSSESSIVE = "'s";

  private final Acceptor words;
  private final Completer completer;
  private final Dialect dialect;
  private final WordFit fit;
  private final CandidateFinder finder;
  private final Ranker ranker;
  private final WordExaminer examiner;
  private final Features<TypoFeature> typoWeights;

  private final Memo<Boolean> accepted = new Memo<>(50_000, this::decide);
  private final Memo<WordTraits> searchedFar = new Memo<>(20_000, word -> examine(word, true));
  private final Memo<WordTraits> searchedNear = new Memo<>(20_000, word -> examine(word, false));
  private final Memo<List<Candidate>> candidates;

  /** A speller for {@code en-US}, {@code en-GB}, or {@code en} for both. */
  public EnglishSpeller(EnglishData data, WordFit fit, String tag) {
    this.words = new Acceptor(data.words());
    this.completer = new Completer(data.words());
    this.dialect = new Dialect(data.dialects(), tag);
    this.fit = fit;
    this.finder = new CandidateFinder(data, words, fit, dialect);
    this.ranker = new Ranker(data.rankWeights(), fit);
    this.examiner = new WordExaminer(words, new LetterModel(data.letters()));
    this.typoWeights = data.typoWeights();
    this.candidates = new Memo<>(2_000, finder::all);
  }

  @Override
  public boolean accepts(String word) {
    return accepted.get(word);
  }

  private boolean decide(String word) {
    Acceptor.Entry entry = words.inAnyCase(word);
    if (entry == null) {
      return (isPossessive(word) && accepts(stem(word)))
          || (word.indexOf('-') > 0 && Stream.of(word.split("-", -1)).allMatch(this::accepts))
          || (Casing.of(word) == Casing.UPPER && isNameInCapitals(word));
    }
    return !dialect.isForeign(entry)
        && !(isDoubtful(word, entry)
            && judge(word, Position.ALONE).verdict(Usage.ONCE) != Verdict.FINE);
  }

  /** Whether the word is one such as "GitHub", shouted. */
  private boolean isNameInCapitals(String word) {
    return word.length() <= Acceptor.MAX_WORD_LENGTH
        && finder.isWordInSomeCase(Spellings.fold(word));
  }

  /**
   * Whether a word of the dictionary is so rare, and so near a common one, that it may be a slip.
   */
  public boolean isDoubtful(String word) {
    Acceptor.Entry entry = words.inAnyCase(word);
    return entry != null && !dialect.isForeign(entry) && isDoubtful(word, entry);
  }

  private boolean isDoubtful(String word, Acceptor.Entry entry) {
    boolean obscure = entry.cost() >= OBSCURE_COST || entry.has(EnglishData.JARGON);
    return entry.cost() >= MIN_DOUBTED_COST
        && word.length() > 1
        && word.equals(Spellings.fold(word))
        && !entry.has(EnglishData.AMERICAN)
        && !entry.has(EnglishData.BRITISH)
        && !entry.has(EnglishData.OFFENSIVE)
        && finder.hasRival(word, entry.cost() - (obscure ? OBSCURE_DOUBT_MARGIN : DOUBT_MARGIN));
  }

  @Override
  public PendingVerdict judge(String written, Position position) {
    String word = stem(written);
    Casing casing = Casing.of(word);
    if (!Scripts.isLatin(word)) {
      return usage -> Verdict.FINE;
    } else if (casing == Casing.MIXED) {
      Verdict verdict = isShiftHeldTooLong(word) ? Verdict.TYPO : Verdict.FINE;
      return usage -> verdict;
    } else if (word.length() > Acceptor.MAX_WORD_LENGTH
        || (casing == Casing.UPPER && word.length() < 6)) {
      return usage -> casing == Casing.UPPER ? Verdict.FINE : Verdict.UNKNOWN;
    }
    Acceptor.Entry entry = words.inAnyCase(word);
    if (entry != null && dialect.isForeign(entry)) {
      return otherDialect(casing == Casing.CAPITALIZED && !position.startsSentence());
    }
    if (!Spellings.fold(word).equals(Casing.lower(word))) {
      return usage -> Verdict.UNKNOWN;
    }
    return new TypoOdds(
        deep -> (deep ? searchedFar : searchedNear).get(word), casing, position, typoWeights);
  }

  private PendingVerdict otherDialect(boolean partOfName) {
    return new PendingVerdict() {
      @Override
      public Verdict verdict(Usage usage) {
        return partOfName ? Verdict.UNKNOWN : usage.inCode() ? Verdict.TYPO : Verdict.CERTAIN_TYPO;
      }

      @Override
      public String describe(String word, String fix) {
        return dialect.describe(word, fix);
      }
    };
  }

  /** As in {@code THe}. Other words in mixed case are names or identifiers. */
  private boolean isShiftHeldTooLong(String word) {
    Acceptor.Entry entry = words.exact(Casing.lower(word));
    return word.length() > 2
        && !word.endsWith("s")
        && Casing.of(word.substring(0, 2)) == Casing.UPPER
        && Casing.of(word.substring(2)) == Casing.LOWER
        && entry != null
        && entry.cost() < 900;
  }

  private WordTraits examine(String word, boolean deep) {
    String typed = Spellings.fold(word);
    List<Ranker.Ranked> ranked = ranker.rank(word, finder.nearest(typed, deep), Neighbours.NONE);
    Candidate best = ranked.isEmpty() ? null : ranked.get(0).candidate();
    return examiner.examine(typed, words.inAnyCase(word), best);
  }

  @Override
  public List<Suggestion> suggest(String word, Neighbours neighbours, int limit) {
    String stem = stem(word);
    String ending = word.substring(stem.length());
    Casing casing = Casing.of(stem);
    if (casing == Casing.MIXED && Character.isUpperCase(stem.charAt(0))) {
      casing = Casing.CAPITALIZED;
    }
    Map<String, Double> shares = new LinkedHashMap<>();
    Acceptor.Entry entry = words.inAnyCase(stem);
    if (entry != null && dialect.isForeign(entry)) {
      shares.put(casing.applyTo(dialect.spelling(entry)) + ending, 1.0);
    } else {
      for (Ranker.Ranked ranked : rank(stem, neighbours)) {
        shares.merge(
            casing.applyTo(ranked.candidate().text()) + ending, ranked.share(), Double::sum);
      }
    }
    return shares.entrySet().stream()
        .limit(limit)
        .map(share -> new Suggestion(share.getKey(), share.getValue() >= CLEAR_SHARE))
        .toList();
  }

  @Override
  public List<String> complete(String prefix, int limit) {
    return completer.complete(
        prefix,
        limit,
        word -> {
          Acceptor.Entry entry = words.exact(word);
          return entry != null && !entry.has(EnglishData.OFFENSIVE) && !dialect.isForeign(entry);
        });
  }

  /** Every candidate for the word, best first. */
  public List<Ranker.Ranked> rank(String word, Neighbours neighbours) {
    if (word.isEmpty() || word.length() > Acceptor.MAX_WORD_LENGTH) {
      return List.of();
    }
    return ranker.rank(word, candidates.get(Spellings.fold(word)), neighbours);
  }

  @Override
  public Optional<String> respace(String left, String right) {
    String letters = left + right;
    Casing casing = Casing.of(letters);
    if ((casing != Casing.LOWER && casing != Casing.CAPITALIZED)
        || letters.length() > Acceptor.MAX_WORD_LENGTH) {
      return Optional.empty();
    }
    Optional<Candidate> best = finder.respaced(Casing.lower(letters), left.length());
    if (best.isPresent() && (accepts(left) || accepts(right)) && !isTypo(left) && !isTypo(right)) {
      // A mere hint must not turn into a warning for a moment while its neighbour is typed.
      return Optional.empty();
    }
    return best.filter(fix -> fix.wordCost() + STRAY_SPACE_COST < readingCost(left, right))
        .map(fix -> casing.applyTo(fix.text()));
  }

  private boolean isTypo(String word) {
    return !accepts(word)
        && judge(word, Position.ALONE).verdict(Usage.ONCE).compareTo(Verdict.TYPO) >= 0;
  }

  /** The cost of two words with the space where it is, each taken as it stands or as a typo. */
  private double readingCost(String left, String right) {
    Candidate first = reading(left);
    Candidate second = reading(right);
    return first.cost()
        + second.cost()
        - 100 * fit.affinity(Casing.lower(first.text()), Casing.lower(second.text()));
  }

  private Candidate reading(String word) {
    Acceptor.Entry entry = words.inAnyCase(word);
    if (entry != null) {
      return new Candidate(word, 0, entry.cost(), Candidate.Origin.WORD_LISTS);
    }
    Candidate best = searchedFar.get(word).best();
    return best != null && best.cost() < UNKNOWN_WORD_COST
        ? best
        : new Candidate(word, 0, UNKNOWN_WORD_COST, Candidate.Origin.WORD_LISTS);
  }

  private static boolean isPossessive(String word) {
    return word.length() > POSSESSIVE.length()
        && (word.endsWith(POSSESSIVE) || word.endsWith("'S"));
  }

  private static String stem(String word) {
    return isPossessive(word) ? word.substring(0, word.length() - POSSESSIVE.length()) : word;
  }
}

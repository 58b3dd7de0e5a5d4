package dev.oiko.lang.en;

import com.google.common.base.Suppliers;
import dev.oiko.lang.en.dictionary.Dialect;
import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.LoanPhrases;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.lang.en.suggest.CandidateFinder;
import dev.oiko.lang.en.suggest.RankFeature;
import dev.oiko.lang.en.suggest.Ranker;
import dev.oiko.lang.en.suggest.Suggester;
import dev.oiko.lang.en.verdict.TypoModel;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Completer;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.PendingVerdict.Verdict;
import dev.oiko.spelling.Place;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.spelling.Usage;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import dev.oiko.text.Scripts;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides on English words, and on what was meant. {@code docs/accuracy.md} has the method. */
public final class EnglishSpeller implements Speller {
  /** A first suggestion with this share of the probability is clear. */
  public static final double CLEAR_SHARE = 0.93;

  /** A word in the dictionary is doubted if a slip from another is cheaper by this much. */
  private static final int DOUBT_MARGIN = 550;

  /** Jargon and words that cost this much are hardly in use, and get a smaller margin. */
  private static final int OBSCURE_COST = 1700;

  private static final int OBSCURE_DOUBT_MARGIN = 200;

  /** Words that are commoner than this are never doubted. */
  private static final int MIN_DOUBTED_COST = 1300;

  /** Hardly any slip costs less. */
  private static final int CHEAPEST_SLIP_COST = 150;

  /** The cost of a space too many or in the wrong place. */
  private static final int STRAY_SPACE_COST = 700;

  /** The cost of an unknown word that is nobody's typo. */
  private static final int UNKNOWN_WORD_COST = 1900;

  /** By how much that falls with the logarithm of the number of packages that write the word. */
  private static final int USE_DISCOUNT = 250;

  /** Most shorter words in capitals are acronyms, and all are near some word. */
  private static final int MIN_JUDGED_CAPITALS = 4;

  private static final String RANK_WEIGHTS = "ranking-weights.tsv";
  private static final String POSSESSIVE = "'s";

  private final Acceptor words;
  private final Completer completer;
  private final Dialect dialect;
  private final Supplier<LoanPhrases> loanPhrases;
  private final WordFit fit;
  private final CandidateFinder finder;
  private final Suggester suggester;
  private final TypoModel typos;

  private final Memo<Standing> standings = new Memo<>(50_000, this::standingOf);

  /** What the dictionary says of a word. */
  private enum Standing {
    RIGHT,
    /** It is so rare, and so near a common word, that it may be a slip. */
    DOUBTED,
    WRONG
  }

  /** A speller for {@code en-US}, {@code en-GB}, or {@code en} for both. */
  public EnglishSpeller(EnglishData data, WordFit fit, String tag) {
    this.words = new Acceptor(data.words());
    this.completer = new Completer(data.words());
    this.dialect = new Dialect(data.dialects(), tag);
    this.loanPhrases =
        Suppliers.memoize(() -> new LoanPhrases(data.files().apply("loan-phrases.txt")));
    this.fit = fit;
    this.finder = new CandidateFinder(data, words, fit, dialect);
    Ranker ranker =
        new Ranker(
            Features.parse(RankFeature.class, data.files().apply(RANK_WEIGHTS), RANK_WEIGHTS), fit);
    this.suggester = new Suggester(finder, ranker, data.contractions());
    this.typos = new TypoModel(data, words, fit, suggester);
  }

  @Override
  public boolean accepts(String word) {
    return switch (standings.get(word)) {
      case RIGHT -> true;
      case WRONG -> false;
      case DOUBTED ->
          (word.indexOf('-') > 0 && words.inAnyCase(word) == null)
              ? Stream.of(word.split("-", -1)).allMatch(this::accepts)
              : weigh(word, null).verdict(Usage.ONCE) == Verdict.FINE;
    };
  }

  @Override
  public boolean isBeyondDoubt(String word) {
    return standings.get(word) == Standing.RIGHT;
  }

  private Standing standingOf(String word) {
    Acceptor.Entry entry = words.inAnyCase(word);
    if (entry != null) {
      return dialect.isForeign(entry)
          ? Standing.WRONG
          : isDoubtful(word, entry) ? Standing.DOUBTED : Standing.RIGHT;
    } else if (isPossessive(word)) {
      return standings.get(stem(word));
    } else if (word.indexOf('-') > 0) {
      return Collections.max(Stream.of(word.split("-", -1)).map(standings::get).toList());
    }
    return Casing.of(word) == Casing.UPPER && suggester.isWordInSomeCase(word)
        ? Standing.RIGHT
        : Standing.WRONG;
  }

  private boolean isDoubtful(String word, Acceptor.Entry entry) {
    boolean obscure = entry.cost() >= OBSCURE_COST || entry.has(EnglishData.JARGON);
    int maxCost = entry.cost() - (obscure ? OBSCURE_DOUBT_MARGIN : DOUBT_MARGIN);
    return entry.cost() >= MIN_DOUBTED_COST
        && word.length() > 1
        && word.equals(Spellings.fold(word))
        && !entry.has(EnglishData.AMERICAN)
        && !entry.has(EnglishData.BRITISH)
        && !entry.has(EnglishData.OFFENSIVE)
        && 100 * WordOrigins.bundled().nearestCost(word) + CHEAPEST_SLIP_COST <= maxCost
        && finder.hasRival(word, maxCost);
  }

  @Override
  public PendingVerdict judge(String written, Place place) {
    boolean dropsG =
        written.endsWith("in") && Apostrophes.is(place.charAt(place.end())) && !place.isQuoted();
    return (dropsG && accepts(written + "g"))
            || isVerbOfCommand(written)
            || loanPhrases.get().cover(Casing.lower(written), place.neighbours())
        ? usage -> Verdict.FINE
        : weigh(written, place);
  }

  /** As in {@code malloc'd} and {@code cat'ing}. */
  private static boolean isVerbOfCommand(String word) {
    return word.indexOf('\'') > 1
        && Stream.of("'d", "'ed", "'ing", "'able").anyMatch(word::endsWith);
  }

  @Override
  public boolean isSuspectInCode(String word) {
    return typos.isSuspectInCode(word);
  }

  @Override
  public boolean isPlainUse(Place place) {
    return typos.isPlainUse(place);
  }

  private PendingVerdict weigh(String written, @Nullable Place place) {
    String word = stem(written);
    Casing casing = Casing.of(word);
    if (!Scripts.isLatin(word)) {
      return usage -> Verdict.FINE;
    } else if (casing == Casing.MIXED) {
      Verdict verdict = isShiftHeldTooLong(word) ? Verdict.TYPO : Verdict.FINE;
      return usage -> verdict;
    } else if (word.length() > Acceptor.MAX_WORD_LENGTH
        || (casing == Casing.UPPER && word.length() < MIN_JUDGED_CAPITALS)) {
      return usage -> casing == Casing.UPPER ? Verdict.FINE : Verdict.UNKNOWN;
    }
    Acceptor.Entry entry = words.inAnyCase(word);
    if (entry != null && dialect.isForeign(entry)) {
      return otherDialect(
          casing == Casing.CAPITALIZED && place != null && !place.explainsCapital());
    }
    if (!Spellings.fold(word).equals(Casing.lower(word))) {
      return usage -> Verdict.UNKNOWN;
    }
    return typos.odds(word, isPossessive(written), place);
  }

  private PendingVerdict otherDialect(boolean partOfName) {
    return new PendingVerdict() {
      @Override
      public Verdict verdict(Usage usage) {
        return partOfName
            ? Verdict.UNKNOWN
            : usage.isInCode() ? Verdict.TYPO : Verdict.CERTAIN_TYPO;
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
        String text = casing.applyTo(ranked.candidate().text());
        // A plural takes no such ending. What ranks above its singular may be none: "princess".
        boolean isPlural =
            !ending.isEmpty()
                && text.endsWith("s")
                && shares.containsKey(text.substring(0, text.length() - 1) + ending);
        if (!isPlural) {
          shares.merge(text + ending, ranked.share(), Double::sum);
        }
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
    return suggester.all(word, neighbours, "");
  }

  @Override
  public Optional<String> respace(String left, String right) {
    String letters = left + right;
    Casing casing = Casing.of(letters);
    if ((casing != Casing.LOWER && casing != Casing.CAPITALIZED)
        || letters.length() > Acceptor.MAX_WORD_LENGTH
        || loanPhrases.get().cover(Casing.lower(left), new Neighbours("", right))) {
      return Optional.empty();
    }
    return finder
        .respaced(Casing.lower(letters), left.length())
        .filter(
            fix -> fix.wordCost() + STRAY_SPACE_COST + fix.editCost() < readingCost(left, right))
        .map(fix -> casing.applyTo(fix.text()));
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
    WordOrigins.Spread use = WordOrigins.bundled().spread(Casing.lower(word));
    int cost = UNKNOWN_WORD_COST - (int) (USE_DISCOUNT * Math.max(use.small(), use.habit()));
    if (entry != null) {
      return new Candidate(word, 0, Math.min(cost, entry.cost()), Candidate.Origin.WORD_LISTS);
    }
    return suggester.nearest(word, Neighbours.NONE, "").stream()
        .limit(1)
        .map(Ranker.Ranked::candidate)
        .filter(best -> best.cost() < cost)
        .findFirst()
        .orElse(new Candidate(word, 0, cost, Candidate.Origin.WORD_LISTS));
  }

  private static boolean isPossessive(String word) {
    return word.length() > POSSESSIVE.length()
        && (word.endsWith(POSSESSIVE) || word.endsWith("'S"));
  }

  private static String stem(String word) {
    return isPossessive(word) ? word.substring(0, word.length() - POSSESSIVE.length()) : word;
  }
}

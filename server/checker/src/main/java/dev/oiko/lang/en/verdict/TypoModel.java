package dev.oiko.lang.en.verdict;

import com.google.common.base.Suppliers;
import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.lang.en.suggest.CandidateFinder;
import dev.oiko.lang.en.suggest.Ranker;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.Place;
import dev.oiko.spelling.SmallNetwork;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells a typo from a word that is merely unknown. A first network screens the word by all that is
 * known without a search. Only if a typo is still possible does a second one weigh the nearest word
 * too. It is thread-safe.
 */
public final class TypoModel {
  private static final int MIN_LENGTH_IN_CODE = 4;
  private static final int MAX_LENGTH_IN_CODE = 20;

  /** In nats: only a slip from a word as common as this is looked for in code. */
  private static final int MAX_COST_IN_CODE = 13;

  /** A word that some twenty packages have the habit of is none. */
  private static final double MAX_HABIT_IN_CODE = 3;

  final WordFit fit;
  final Supplier<SmallNetwork<TypoFeature>> screen;
  final Supplier<SmallNetwork<TypoFeature>> judge;
  final Memo<Features<TypoFeature>> descriptions;
  final Memo<NearestWord> nearest;
  final Predicate<String> isWordInSomeCase;

  private final Acceptor words;
  private final WordOrigins origins = WordOrigins.bundled();
  private final WordExaminer examiner;
  private final PlaceExaminer places;
  private final Memo<Boolean> suspectInCode = new Memo<>(100_000, this::decideInCode);

  public TypoModel(
      EnglishData data, Acceptor words, WordFit fit, CandidateFinder finder, Ranker ranker) {
    this.words = words;
    this.fit = fit;
    this.screen =
        Suppliers.memoize(
            () -> new SmallNetwork<>(TypoFeature.class, data.screenWeights().duplicate()));
    this.judge =
        Suppliers.memoize(
            () -> new SmallNetwork<>(TypoFeature.class, data.verdictWeights().duplicate()));
    this.examiner = new WordExaminer(words, origins, fit);
    this.places = new PlaceExaminer(words, origins);
    this.isWordInSomeCase = new Memo<>(10_000, finder::isWordInSomeCase)::get;
    this.descriptions =
        new Memo<>(10_000, word -> examiner.describe(Spellings.fold(word), words.inAnyCase(word)));
    this.nearest =
        new Memo<>(
            10_000,
            word -> {
              String typed = Spellings.fold(word);
              List<Ranker.Ranked> ranked =
                  ranker.rank(word, finder.nearest(typed), Neighbours.NONE);
              return examiner.compare(
                  typed,
                  words.inAnyCase(word),
                  ranked.isEmpty() ? null : ranked.get(0).candidate());
            });
  }

  /** The odds of a word that is not accepted, or is doubted; with null, out of any text. */
  public TypoOdds odds(String word, boolean possessive, @Nullable Place place) {
    return new TypoOdds(
        this, word, possessive, place == null ? Surroundings.NONE : places.examine(place));
  }

  /** The likeliest fix out of context, if any word is near. */
  public @Nullable Candidate nearestTo(String word) {
    return nearest.get(word).best();
  }

  /** About the cost of the commonest word that is a slip away, found without a search. */
  public int nearestCost(String word) {
    return 100 * origins.nearestCost(word);
  }

  public boolean isPlainUse(Place place) {
    return places.isPlainUse(place);
  }

  /** Whether the word is unknown, not in wide use, and one slip from a common word. */
  public boolean isSuspectInCode(String word) {
    return word.length() >= MIN_LENGTH_IN_CODE
        && word.length() <= MAX_LENGTH_IN_CODE
        && suspectInCode.get(word);
  }

  private boolean decideInCode(String written) {
    String word = Casing.lower(written);
    return Casing.of(written) != Casing.MIXED
        && origins.spread(word).habit() < MAX_HABIT_IN_CODE
        && words.inAnyCase(written.toUpperCase(Locale.ROOT)) == null
        && origins.nearestCost(word) <= MAX_COST_IN_CODE;
  }
}

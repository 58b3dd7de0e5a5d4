package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.dictionary.WordOrigins;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.suggest.Suggester;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.Place;
import dev.oiko.spelling.SmallNetwork;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a typo from a word that is merely unknown, in {@link Stage}s. It is thread-safe. */
public final class TypoModel {
  private static final int MIN_LENGTH_IN_CODE = 4;
  private static final int MAX_LENGTH_IN_CODE = 20;

  /** In nats: only a slip from a word as common as this is looked for in code. */
  private static final int MAX_COST_IN_CODE = 13;

  /** A word that some twenty packages have the habit of is none. */
  private static final double MAX_HABIT_IN_CODE = 3;

  final Suggester suggester;
  final FixExaminer fixes;
  final Memo<Features<TypoFeature>> descriptions;

  private final Acceptor words;
  private final WordOrigins origins = WordOrigins.bundled();
  private final PlaceExaminer places;
  private final Memo<SmallNetwork<TypoFeature>> networks;
  private final Memo<Boolean> suspectInCode = new Memo<>(100_000, this::decideInCode);

  public TypoModel(EnglishData data, Acceptor words, WordFit fit, Suggester suggester) {
    this.words = words;
    this.suggester = suggester;
    WordFormation formation = new WordFormation(words, origins);
    WordExaminer examiner = new WordExaminer(words, origins, formation);
    this.fixes = new FixExaminer(words, origins, formation, fit);
    this.places = new PlaceExaminer(words, origins);
    this.descriptions =
        new Memo<>(10_000, word -> examiner.describe(Spellings.fold(word), words.inAnyCase(word)));
    this.networks =
        new Memo<>(
            10,
            name -> {
              Stage stage = Stage.valueOf(name);
              return new SmallNetwork<>(
                  TypoFeature.class, stage::weighs, data.files().apply(stage.file), stage.file);
            });
  }

  SmallNetwork<TypoFeature> network(Stage stage) {
    return networks.get(stage.name());
  }

  /** The odds of a word that is not accepted, or is doubted; with null, out of any text. */
  public TypoOdds odds(String word, boolean possessive, @Nullable Place place) {
    return new TypoOdds(
        this, word, possessive, place == null ? Surroundings.NONE : places.examine(place));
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

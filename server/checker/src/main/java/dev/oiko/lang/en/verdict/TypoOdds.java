package dev.oiko.lang.en.verdict;

import dev.oiko.file.FileContext;
import dev.oiko.file.FileRole;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.SmallNetwork;
import dev.oiko.spelling.Usage;
import dev.oiko.text.Casing;
import dev.oiko.text.Doubt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The odds that one occurrence of a word is a typo. Only the document's use of it is still open.
 */
public final class TypoOdds implements PendingVerdict {
  /** Below these log odds of the first network, no search is made. */
  public static final double SCREENED_LOG_ODDS = -3.5;

  /**
   * From these log odds of the second network up, the word is reported; in code, from the higher.
   */
  private static final double TYPO_LOG_ODDS = 0.7;

  private static final double IN_CODE_LOG_ODDS = 1.5;

  /** The same for the one unknown word of a plain English paragraph. */
  private static final double LONE_LOG_ODDS = -1.2;

  /** In nats for each letter: above this, a word does not look like English. */
  private static final double MAX_ENGLISH_LETTER_COST = 2.8;

  /** From these up, it is certain enough to be fixed unseen. */
  private static final double CERTAIN_LOG_ODDS = 3;

  /** A word that some five packages have the habit of is not worth a hint. */
  private static final double ESTABLISHED_HABIT = 1.7;

  /** A word that a document has more often than this may be meant. */
  private static final int MAX_SURE_OCCURRENCES = 4;

  private static final int MAX_REASONS = 3;

  private final TypoModel model;
  private final String word;
  private final Casing casing;
  private final boolean possessive;
  private final Surroundings around;

  TypoOdds(TypoModel model, String word, boolean possessive, Surroundings around) {
    this.model = model;
    this.word = word;
    this.casing = Casing.of(word);
    this.possessive = possessive;
    this.around = around;
  }

  /** All the evidence, or only that which needs no search. */
  public Features<TypoFeature> features(Usage usage, boolean searched) {
    Features<TypoFeature> features = model.descriptions.get(word).plus(around.features());
    features.set(
        TypoFeature.CAPITAL_AT_START, casing == Casing.CAPITALIZED && around.explainsCapital());
    features.set(
        TypoFeature.CAPITAL_INSIDE_SENTENCE,
        casing == Casing.CAPITALIZED && !around.explainsCapital());
    features.set(TypoFeature.ALL_CAPITALS, casing == Casing.UPPER);
    features.set(TypoFeature.POSSESSIVE, possessive);
    describeUsage(usage, features);
    if (!searched) {
      return features;
    }
    NearestWord nearest = model.nearest.get(word);
    String fix = nearest.fix();
    features = features.plus(nearest.features());
    if (!around.neighbours().before().isEmpty()) {
      int space = fix.indexOf(' ');
      double before =
          model.fit.affinity(
              around.neighbours().before(), space < 0 ? fix : fix.substring(0, space));
      double after = model.fit.affinity(fix.substring(space + 1), around.neighbours().after());
      features.set(TypoFeature.FITS_BEFORE, before);
      features.set(TypoFeature.FITS_AFTER, after);
      features.set(TypoFeature.FITS_BOTH, Math.min(before, after));
      features.set(TypoFeature.FIX_IN_PROSE, Math.log1p(usage.fixInProse()));
      features.set(TypoFeature.FIX_IN_CODE, Math.log1p(usage.fixInCode()));
    }
    return features;
  }

  private void describeUsage(Usage usage, Features<TypoFeature> features) {
    FileContext file = usage.file();
    String lower = Casing.lower(word);
    features.set(TypoFeature.OCCURRENCES, Math.log1p(usage.inProse()));
    features.set(TypoFeature.IN_CODE, usage.inCode() > 0);
    features.set(TypoFeature.CODE_USES, Math.log1p(usage.inCode()));
    features.set(TypoFeature.STEM_IN_CODE, usage.stemInCode());
    features.set(TypoFeature.UNKNOWN_SHARE, Math.log1p(usage.unknownShare()));
    features.set(TypoFeature.FOREIGN_SHARE, Math.log1p(usage.foreignShare()));
    features.set(TypoFeature.IN_PATH, file.pathWords().contains(lower));
    features.set(TypoFeature.IN_PROJECT, file.projectWords().contains(lower));
    features.set(TypoFeature.FOREIGN_PATH, !file.language().isEmpty());
    features.set(TypoFeature.CHANGELOG, file.is(FileRole.CHANGELOG));
    features.set(TypoFeature.CREDITS, file.is(FileRole.CREDITS));
    features.set(TypoFeature.TEST, file.is(FileRole.TEST));
    features.set(TypoFeature.FIXTURE, file.is(FileRole.FIXTURE));
  }

  private boolean isScreenedOut(Usage usage) {
    Features<TypoFeature> features = features(usage, false);
    return Excuse.beforeSearch(word, features, around) != null
        || (!NearestWord.mayBeClassicSlip(word, features)
            && model.screen.get().logOdds(features) < SCREENED_LOG_ODDS);
  }

  @Override
  public String fixToCount(Usage usage) {
    return isScreenedOut(usage) ? "" : nearestFix();
  }

  /** The likeliest fix out of context, in lower case; or nothing. */
  public String nearestFix() {
    return model.nearest.get(word).fix();
  }

  /** Whether the networks have no say on it. */
  public boolean isExcused(Usage usage) {
    return excuse(usage, true) != null;
  }

  private @Nullable Excuse excuse(Usage usage, boolean searched) {
    Features<TypoFeature> features = features(usage, false);
    Excuse excuse = Excuse.beforeSearch(word, features, around);
    return excuse != null || !searched
        ? excuse
        : Excuse.afterSearch(word, features, around, model.nearest.get(word));
  }

  @Override
  public Verdict verdict(Usage usage) {
    if (isScreenedOut(usage) || isExcused(usage)) {
      return noTypo();
    }
    Features<TypoFeature> features = features(usage, true);
    double logOdds = model.judge.get().logOdds(features);
    boolean skimmed = features.get(TypoFeature.IN_STRING) + features.get(TypoFeature.IN_NAME) > 0;
    if (logOdds
        < (skimmed ? IN_CODE_LOG_ODDS : isLoneOddity(features) ? LONE_LOG_ODDS : TYPO_LOG_ODDS)) {
      // No odd place makes a classic misspelling right, unless it may be a name.
      boolean mayBeName =
          skimmed
              || (casing != Casing.LOWER && !around.explainsCapital())
              || features.get(TypoFeature.IN_PROJECT) > 0;
      return !mayBeName && model.nearest.get(word).isClassicSlip(features)
          ? Verdict.TYPO
          : noTypo();
    }
    boolean mayBeByline = around.inLastBrackets() && features.get(TypoFeature.CHANGELOG) > 0;
    return logOdds >= CERTAIN_LOG_ODDS
            && !mayBeByline
            && isSafeToFix(features)
            && !model.nearest.get(word).coinedVerb()
        ? Verdict.CERTAIN_TYPO
        : Verdict.TYPO;
  }

  /**
   * However likely a typo is, what may be a name, jargon, foreign or quoted is not fixed unseen.
   */
  private static boolean isSafeToFix(Features<TypoFeature> features) {
    return Stream.of(
                TypoFeature.CAPITAL_INSIDE_SENTENCE,
                TypoFeature.ALL_CAPITALS,
                TypoFeature.QUOTED,
                TypoFeature.ALONE,
                TypoFeature.IN_CODE,
                TypoFeature.STEM_IN_CODE,
                TypoFeature.IN_PATH,
                TypoFeature.IN_PROJECT,
                TypoFeature.LISTED,
                TypoFeature.COMMON_ABROAD,
                TypoFeature.FOREIGN_PATH,
                TypoFeature.FIXTURE,
                TypoFeature.LETTER_IN_FRONT,
                TypoFeature.CANDIDATE_IS_NAME)
            .noneMatch(feature -> features.get(feature) > 0)
        && !(features.get(TypoFeature.FOREIGN_NEARBY) > 0)
        && !(features.get(TypoFeature.OCCURRENCES) > Math.log1p(MAX_SURE_OCCURRENCES));
  }

  @Override
  public @Nullable Doubt doubt(Usage usage, String fix) {
    return OtherReadings.exist(Casing.lower(word), Casing.lower(fix))
        ? Doubt.OTHER_FIXES
        : PendingVerdict.super.doubt(usage, fix);
  }

  /** Whether nothing but the word itself is unusual: not its paragraph, and not its document. */
  private static boolean isLoneOddity(Features<TypoFeature> features) {
    return features.get(TypoFeature.IN_PARAGRAPH) > 0
        && !looksLikeCommand(features)
        && features.get(TypoFeature.SMALL_WORDS_NEARBY) > 0.2
        && features.get(TypoFeature.OCCURRENCES) <= Math.log1p(1)
        && features.get(TypoFeature.PACKAGES_BY_HABIT) < 1
        && Stream.of(
                TypoFeature.IN_CODE,
                TypoFeature.CAPITAL_INSIDE_SENTENCE,
                TypoFeature.ALL_CAPITALS,
                TypoFeature.QUOTED,
                TypoFeature.JOINED,
                TypoFeature.UNKNOWN_NEARBY,
                TypoFeature.LISTED)
            .noneMatch(feature -> features.get(feature) > 0);
  }

  /** As {@code jstack} and {@code xlsatoms} do. A garbled word still has the letters of English. */
  private static boolean looksLikeCommand(Features<TypoFeature> features) {
    boolean isFar =
        features.get(TypoFeature.NO_CANDIDATE) + features.get(TypoFeature.SEVERAL_EDITS) > 0;
    return (isFar
            || features.get(TypoFeature.LETTER_IN_FRONT) + features.get(TypoFeature.NO_VOWEL) > 0)
        && features.get(TypoFeature.LETTER_COST_PER_LETTER) > MAX_ENGLISH_LETTER_COST;
  }

  private Verdict noTypo() {
    if (isListed() || casing == Casing.UPPER) {
      return Verdict.FINE;
    }
    boolean established =
        model.descriptions.get(word).get(TypoFeature.PACKAGES_BY_HABIT) >= ESTABLISHED_HABIT
            && model.descriptions.get(word).get(TypoFeature.PACKAGES_IN_PROSE) >= ESTABLISHED_HABIT
            && !model.isWordInSomeCase.test(Spellings.fold(word));
    return established ? Verdict.FINE : Verdict.UNKNOWN;
  }

  private boolean isListed() {
    return model.descriptions.get(word).get(TypoFeature.LISTED) > 0;
  }

  @Override
  public List<String> reasons(Usage usage) {
    boolean searched = !isScreenedOut(usage);
    Excuse excuse = excuse(usage, searched);
    if (excuse != null) {
      return List.of(excuse.reason);
    }
    SmallNetwork<TypoFeature> network = (searched ? model.judge : model.screen).get();
    Features<TypoFeature> features = features(usage, searched);
    List<String> reasons = new ArrayList<>();
    long percent = Math.round(100 / (1 + Math.exp(-network.logOdds(features))));
    boolean hasFix = searched && !nearestFix().isEmpty();
    reasons.add(percent + "% likely a typo" + (hasFix ? " for “" + nearestFix() + "”" : ""));
    network.contributions(features).entrySet().stream()
        .sorted(Comparator.comparingDouble(reason -> -Math.abs(reason.getValue())))
        .limit(MAX_REASONS)
        .forEach(
            reason ->
                reasons.add(
                    reason.getKey().meaning() + (reason.getValue() > 0 ? " (for)" : " (against)")));
    return reasons;
  }
}

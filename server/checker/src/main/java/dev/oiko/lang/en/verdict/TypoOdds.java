package dev.oiko.lang.en.verdict;

import dev.oiko.file.FileContext;
import dev.oiko.file.FileRole;
import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.lang.en.suggest.Ranker.Ranked;
import dev.oiko.spelling.Features;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.Suggestion;
import dev.oiko.spelling.Usage;
import dev.oiko.text.Casing;
import dev.oiko.text.Doubt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The odds that one occurrence of a word is a typo. Only the document's use of it is still open.
 */
public final class TypoOdds implements PendingVerdict {
  /** A word that some five packages have the habit of is not worth a hint. */
  private static final double ESTABLISHED_HABIT = 1.7;

  /** A writer who misspells a word does so each time, so more uses than these say no more. */
  private static final int MAX_COUNTED = 8;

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

  /** What the stage's network is told. */
  public Features<TypoFeature> evidence(Stage stage, Usage usage) {
    Features<TypoFeature> features = model.descriptions.get(word).plus(around.features());
    boolean capitalized = casing == Casing.CAPITALIZED;
    features.set(TypoFeature.CAPITAL_AT_START, capitalized && around.explainsCapital());
    features.set(TypoFeature.CAPITAL_INSIDE_SENTENCE, capitalized && !around.explainsCapital());
    features.set(TypoFeature.ALL_CAPITALS, casing == Casing.UPPER);
    features.set(TypoFeature.POSSESSIVE, possessive);
    describeUsage(usage, features);
    if (stage != Stage.SCREEN) {
      model.fixes.describe(word, candidates(stage, usage), around, usage, features);
    }
    return features;
  }

  private void describeUsage(Usage usage, Features<TypoFeature> features) {
    FileContext file = usage.file();
    String lower = Casing.lower(word);
    features.set(TypoFeature.OCCURRENCES, Math.log1p(Math.min(MAX_COUNTED, usage.inProse())));
    features.set(
        TypoFeature.ONLY_ODD_WORD,
        features.get(TypoFeature.IN_PARAGRAPH) > 0
            && features.get(TypoFeature.UNKNOWN_NEARBY)
                    + features.get(TypoFeature.CAPITAL_INSIDE_SENTENCE)
                == 0
            && features.get(TypoFeature.PACKAGES_BY_HABIT) < 1
            && usage.inProse() + usage.inCode() == 1);
    features.set(TypoFeature.IN_CODE, usage.inCode() > 0);
    features.set(TypoFeature.CODE_USES, Math.log1p(usage.inCode()));
    features.set(TypoFeature.STEM_IN_CODE, usage.stemInCode());
    features.set(TypoFeature.NEAR_A_HABIT, !usage.nearHabit().isEmpty());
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

  private List<Ranked> candidates(Stage stage, Usage usage) {
    return stage == Stage.FIX
        ? model.suggester.all(word, around.neighbours(), usage.nearHabit())
        : model.suggester.nearest(word, around.neighbours(), usage.nearHabit());
  }

  /** The stage's best candidate, in the word's case and with its ending; or nothing. */
  public String fix(Stage stage, Usage usage) {
    List<Ranked> ranked = candidates(stage, usage);
    return ranked.isEmpty()
        ? ""
        : casing.applyTo(ranked.get(0).candidate().text()) + (possessive ? "'s" : "");
  }

  private double logOdds(Stage stage, Usage usage) {
    return model.network(stage).logOdds(evidence(stage, usage));
  }

  private boolean passes(Stage stage, Usage usage) {
    return logOdds(stage, usage) >= stage.bar;
  }

  @Override
  public String fixToCount(Usage usage) {
    return passes(Stage.SCREEN, usage) ? fix(Stage.TYPO, usage) : "";
  }

  @Override
  public Verdict verdict(Usage usage) {
    if (passes(Stage.SCREEN, usage) && passes(Stage.TYPO, usage)) {
      return Verdict.TYPO;
    }
    Features<TypoFeature> own = model.descriptions.get(word);
    boolean established =
        Math.min(own.get(TypoFeature.PACKAGES_BY_HABIT), own.get(TypoFeature.PACKAGES_IN_PROSE))
                >= ESTABLISHED_HABIT
            && !model.suggester.isWordInSomeCase(word);
    return established || own.get(TypoFeature.LISTED) > 0 || casing == Casing.UPPER
        ? Verdict.FINE
        : Verdict.UNKNOWN;
  }

  @Override
  public String ownFix(Usage usage) {
    List<Ranked> ranked = usage.nearHabit().isEmpty() ? List.of() : candidates(Stage.FIX, usage);
    boolean isHabit =
        !ranked.isEmpty() && ranked.get(0).candidate().origin() == Candidate.Origin.DOCUMENT;
    return isHabit ? fix(Stage.FIX, usage) : "";
  }

  @Override
  public @Nullable Doubt doubt(Usage usage, Suggestion first) {
    Features<TypoFeature> features = evidence(Stage.FIX, usage);
    for (Veto veto : Veto.values()) {
      if (features.get(veto.sign) > 0) {
        return veto.doubt;
      }
    }
    if (!first.text().equalsIgnoreCase(fix(Stage.FIX, usage))) {
      return Doubt.OTHER_FIXES;
    }
    return model.network(Stage.FIX).logOdds(features) >= Stage.FIX.bar
        ? null
        : Doubt.NOT_LIKELY_ENOUGH;
  }

  @Override
  public List<String> reasons(Usage usage) {
    Stage stage = passes(Stage.SCREEN, usage) ? Stage.TYPO : Stage.SCREEN;
    List<String> reasons = new ArrayList<>(List.of(percent(stage, usage) + " likely a typo"));
    if (verdict(usage) == Verdict.TYPO && !fix(Stage.FIX, usage).isEmpty()) {
      reasons.add(
          percent(Stage.FIX, usage) + " likely that “" + fix(Stage.FIX, usage) + "” was meant");
    }
    model.network(stage).contributions(evidence(stage, usage)).entrySet().stream()
        .sorted(Comparator.comparingDouble(reason -> -Math.abs(reason.getValue())))
        .limit(MAX_REASONS)
        .forEach(
            reason ->
                reasons.add(
                    reason.getKey().meaning() + (reason.getValue() > 0 ? " (for)" : " (against)")));
    return reasons;
  }

  private String percent(Stage stage, Usage usage) {
    return Math.round(100 / (1 + Math.exp(-logOdds(stage, usage)))) + "%";
  }
}

package dev.oiko.training.verdict;

import dev.oiko.lang.en.verdict.Stage;
import dev.oiko.lang.en.verdict.TypoFeature;
import dev.oiko.spelling.Features;
import dev.oiko.training.fit.NetworkTrainer;
import dev.oiko.training.verdict.Labels.Answer;
import dev.oiko.training.verdict.Labels.Label;
import java.util.EnumMap;
import java.util.Map;

/** An encounter with its label. It keeps the evidence that has been worked out. */
final class Sighting {
  /** Where the text is from, and how much a typo and a word that is none count there. */
  enum Source {
    /** A repository as it is. Its typos are few, and the ones that matter. */
    FOUND(3, 1),
    PLANTED(0.1, 0),
    /** A paragraph that its authors later mended, as a document of its own. */
    MENDED(0.09, 0.22),
    /** A row of {@code examples.tsv}. */
    EXAMPLE(6, 6);

    private final double typoWeight;
    private final double otherWeight;

    Source(double typoWeight, double otherWeight) {
      this.typoWeight = typoWeight;
      this.otherWeight = otherWeight;
    }
  }

  // A draft has far more typos in its paragraphs than a repository has left, so a planted one
  // counts
  // for more there, and a warning comes sooner. A sure fix does not.
  private static final double PARAGRAPH_WEIGHT = 5;
  private static final double ONLY_ODD_WEIGHT = 30;

  final Source source;
  final String project;
  final Encounter encounter;
  final Label label;

  /** The part that it has in the weight of its word or its row. */
  private final double share;

  private final Map<Stage, double[]> evidence = new EnumMap<>(Stage.class);

  Sighting(Source source, String project, Encounter encounter, Label label, double share) {
    this.source = source;
    this.project = project;
    this.encounter = encounter;
    this.label = label;
    this.share = share;
  }

  synchronized double[] evidence(Stage stage) {
    return evidence.computeIfAbsent(stage, encounter::evidence);
  }

  NetworkTrainer.Case asCase(Stage stage) {
    boolean isTypo = label.answer() == Answer.REAL;
    boolean yes =
        isTypo && (stage != Stage.FIX || label.fixes().contains(encounter.firstSuggestion()));
    double weight = share * (isTypo ? source.typoWeight : source.otherWeight);
    boolean isDraft = source == Source.PLANTED && stage != Stage.FIX;
    return new NetworkTrainer.Case(evidence(stage), yes, isDraft ? draftWeight() * weight : weight);
  }

  private double draftWeight() {
    Features<TypoFeature> features = encounter.ownFeatures();
    return features.get(TypoFeature.ONLY_ODD_WORD) > 0
        ? ONLY_ODD_WEIGHT
        : features.get(TypoFeature.IN_PARAGRAPH) > 0 ? PARAGRAPH_WEIGHT : 1;
  }
}

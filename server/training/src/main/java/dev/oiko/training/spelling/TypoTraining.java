package dev.oiko.training.spelling;

import dev.oiko.lang.en.EnglishSpeller;
import dev.oiko.lang.en.verdict.TypoOdds;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.PendingVerdict.Usage;
import dev.oiko.spelling.PendingVerdict.Verdict;
import dev.oiko.training.fit.Example;
import dev.oiko.training.fit.LogLinear;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Fits the model that tells typos from unknown words: planted typos against the documents' own. */
final class TypoTraining {
  // People repeat their misspellings, and put them in code too.
  private static final double REPEATED_SHARE = 0.08;
  private static final double IN_CODE_SHARE = 0.02;

  /** How much a typo weighs beside an unknown word, which sets the balance of misses and alarms. */
  private static final double TYPO_WEIGHT = 2;

  /** The corpus is less well edited than the documents, and far larger. */
  private static final double CORPUS_WEIGHT = 0.15;

  /** An "unknown word" of the corpus that is this likely a typo is taken to be one, and dropped. */
  private static final double MISLABELLED_SHARE = 0.85;

  /** The fold of examples that are always trained on. */
  private static final int NO_FOLD = -1;

  private final List<EnglishSpeller> spellers;
  private final double[] weights;
  private final List<double[]> foldWeights;

  TypoTraining(
      List<Typo> typos,
      List<List<CleanDocuments.Unknown>> projects,
      List<CleanDocuments.Unknown> corpus,
      List<EnglishSpeller> spellers) {
    this.spellers = spellers;
    List<Example> trusted = new ArrayList<>();
    Random random = new Random(1);
    for (Typo typo : typos) {
      Usage usage =
          new Usage(
              random.nextDouble() < REPEATED_SHARE ? 2 + random.nextInt(2) : 1,
              random.nextDouble() < IN_CODE_SHARE,
              false);
      if (typo.site() != null
          && suspicion(typo) instanceof TypoOdds evidence
          && evidence.isWeighed()) {
        trusted.add(
            Example.yesOrNo(
                evidence.features(usage).toArray(),
                true,
                TYPO_WEIGHT * typo.weight(),
                typo.fold()));
      }
    }
    for (int project = 0; project < projects.size(); project++) {
      trusted.addAll(examples(projects.get(project), 1, project));
    }
    List<Example> noisy = examples(corpus, CORPUS_WEIGHT, NO_FOLD);
    List<Example> all = Stream.concat(trusted.stream(), noisy.stream()).toList();
    for (int round = 0; round < 2; round++) {
      double[] rough = LogLinear.fit(all);
      all =
          Stream.concat(
                  trusted.stream(),
                  noisy.stream().filter(c -> c.shares(rough)[1] < MISLABELLED_SHARE))
              .toList();
    }
    weights = LogLinear.fit(all);
    foldWeights = LogLinear.fitWithoutEach(spellers.size(), all);
  }

  private static List<Example> examples(
      List<CleanDocuments.Unknown> words, double weight, int fold) {
    List<Example> examples = new ArrayList<>();
    for (CleanDocuments.Unknown word : words) {
      if (word.suspicion() instanceof TypoOdds evidence && evidence.isWeighed()) {
        // A word that a document repeats is not that many independent examples.
        double share = weight / Math.sqrt(word.usage().occurrences());
        examples.add(
            Example.yesOrNo(evidence.features(word.usage()).toArray(), false, share, fold));
      }
    }
    return examples;
  }

  double[] weights() {
    return weights;
  }

  /** The log odds of a typo, by weights that have not seen its word. */
  double test(Typo typo) {
    return test(suspicion(typo), Usage.ONCE, typo.fold());
  }

  /** The log odds of a word, by weights that have not seen the fold. */
  double test(PendingVerdict suspicion, Usage usage, int fold) {
    if (suspicion instanceof TypoOdds evidence && evidence.isWeighed()) {
      return LogLinear.dot(evidence.features(usage).toArray(), foldWeights.get(fold));
    }
    return suspicion.verdict(usage).compareTo(Verdict.TYPO) >= 0
        ? Double.POSITIVE_INFINITY
        : Double.NEGATIVE_INFINITY;
  }

  private PendingVerdict suspicion(Typo typo) {
    EnglishSpeller speller = spellers.get(typo.fold());
    boolean passes = speller.accepts(typo.typed()) && !speller.isDoubtful(typo.typed());
    return passes ? usage -> Verdict.FINE : speller.judge(typo.typed(), typo.position());
  }
}

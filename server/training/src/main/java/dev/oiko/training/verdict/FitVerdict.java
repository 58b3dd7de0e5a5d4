package dev.oiko.training.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oiko.lang.en.verdict.Stage;
import dev.oiko.lang.en.verdict.TypoFeature;
import dev.oiko.spelling.SmallNetwork;
import dev.oiko.training.edits.Misspelling;
import dev.oiko.training.fit.NetworkTrainer;
import dev.oiko.training.fit.TrialDictionary;
import dev.oiko.training.mine.FixedParagraph;
import dev.oiko.training.verdict.Labels.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the verdict's networks. For cross-validation it also writes a dictionary for each fold of
 * the projects, whose weights have not seen that fold; and {@code odds.tsv}, with the likeliest
 * typos by those weights, for whoever labels more words.
 */
public final class FitVerdict {
  private static final Map<Stage, NetworkTrainer.Plan> PLANS =
      Map.of(
          Stage.SCREEN, new NetworkTrainer.Plan(16, 4_000, 0.15),
          Stage.TYPO, new NetworkTrainer.Plan(56, 10_000, 0.3),
          Stage.FIX, new NetworkTrainer.Plan(32, 8_000, 0.42));

  /**
   * A network sees a little of what the one before it stops, so that it errs gently at the edge.
   */
  private static final double MARGIN = 2;

  /** A word without a label is taken for no typo, unless a first fit gives it these log odds. */
  private static final double UNLABELLED_TYPO_LOG_ODDS = 1.5;

  private static final double LISTED_LOG_ODDS = -2;

  /** The networks, and their files' text by name. */
  private record Fitted(Map<Stage, SmallNetwork<TypoFeature>> networks, Map<String, String> files) {
    double logOdds(Stage stage, Sighting one) {
      return requireNonNull(networks.get(stage)).logOdds(one.evidence(stage));
    }

    double typoLogOdds(Sighting one) {
      return logOdds(Stage.SCREEN, one) < Stage.SCREEN.bar
          ? Double.NEGATIVE_INFINITY
          : logOdds(Stage.TYPO, one);
    }
  }

  private FitVerdict() {}

  /**
   * Takes the folder {@code dictionaries}, and the folder that {@code dictionaries/gather} wrote.
   */
  public static void main(String[] args) throws IOException {
    Path dictionaries = Path.of(args[0]);
    Path work = Path.of(args[1]);
    List<Sighting> all = collect(dictionaries.resolve("evidence"), work);
    List<Sighting> clear =
        all.stream().filter(one -> one.label.answer() != Answer.UNCLEAR).toList();
    for (Map.Entry<String, String> file : fit(clear).files.entrySet()) {
      Files.writeString(dictionaries.resolve("en").resolve(file.getKey()), file.getValue());
    }
    List<Fitted> folds =
        IntStream.range(0, Project.FOLDS)
            .parallel()
            .mapToObj(
                fold ->
                    fit(
                        clear.stream()
                            .filter(
                                one -> one.project.isEmpty() || Project.foldOf(one.project) != fold)
                            .toList()))
            .toList();
    for (int fold = 0; fold < folds.size(); fold++) {
      TrialDictionary.write(folds.get(fold).files, work.resolve("verdict/fold-" + fold));
    }
    writeOdds(all, folds, work.resolve("verdict/odds.tsv"));
  }

  private static List<Sighting> collect(Path evidence, Path work) throws IOException {
    Labels labels = Labels.read(evidence.resolve("labels.tsv"));
    TextSightings texts = new TextSightings();
    List<Sighting> sightings = new ArrayList<>();
    List<Misspelling> misspellings = new ArrayList<>();
    try (Stream<Path> files = Files.list(work.resolve("mended"))) {
      for (Path file : files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList()) {
        String project = file.getFileName().toString().replace(".jsonl", "");
        // What a project once got wrong may still be among the typos that it is measured on.
        if (!Files.exists(work.resolve("trees").resolve(project))) {
          for (FixedParagraph paragraph : FixedParagraph.read(file)) {
            misspellings.addAll(TextSightings.misspellingsIn(paragraph));
            sightings.addAll(texts.ofMended(project, paragraph));
          }
        }
      }
    }
    List<Misspelling> distinct = misspellings.stream().distinct().toList();
    sightings.addAll(new TextSightings().ofExamples(evidence.resolve("examples.tsv"), distinct));
    TypoPlanter planter = new TypoPlanter(distinct);
    Project.allIn(work.resolve("trees")).parallelStream()
        .map(project -> sightingsIn(project, labels, planter))
        .forEachOrdered(sightings::addAll);
    System.err.printf("%d sightings, %d misspellings%n", sightings.size(), distinct.size());
    return sightings;
  }

  private static List<Sighting> sightingsIn(Project project, Labels labels, TypoPlanter planter) {
    try {
      return ProjectSightings.of(project, labels, planter);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Fitted fit(List<Sighting> sightings) {
    Fitted fitted = new Fitted(new TreeMap<>(), new TreeMap<>());
    fit(Stage.SCREEN, sightings, fitted);
    List<Sighting> screened =
        those(sightings, one -> fitted.logOdds(Stage.SCREEN, one) >= Stage.SCREEN.bar - MARGIN);
    fit(Stage.TYPO, screened, fitted);
    List<Sighting> trusted =
        those(
            screened,
            one ->
                one.label.answer() != Answer.UNLABELLED
                    || fitted.logOdds(Stage.TYPO, one) < UNLABELLED_TYPO_LOG_ODDS);
    fit(Stage.TYPO, trusted, fitted);
    fit(
        Stage.FIX,
        those(
            trusted,
            one ->
                one.source == Sighting.Source.EXAMPLE
                    || fitted.logOdds(Stage.SCREEN, one) >= Stage.SCREEN.bar + MARGIN),
        fitted);
    return fitted;
  }

  private static void fit(Stage stage, List<Sighting> sightings, Fitted fitted) {
    List<NetworkTrainer.Case> cases =
        sightings.parallelStream().map(one -> one.asCase(stage)).toList();
    String text =
        NetworkTrainer.fit(
            TypoFeature.class, stage::weighs, requireNonNull(PLANS.get(stage)), cases);
    fitted.files.put(stage.file, text);
    fitted.networks.put(
        stage,
        new SmallNetwork<>(
            TypoFeature.class, stage::weighs, ByteBuffer.wrap(text.getBytes(UTF_8)), stage.file));
  }

  private static List<Sighting> those(List<Sighting> sightings, Predicate<Sighting> test) {
    return sightings.parallelStream().filter(test).toList();
  }

  /** A row for each word that is labelled or may be a typo, at its likeliest occurrence. */
  private static void writeOdds(List<Sighting> sightings, List<Fitted> folds, Path file)
      throws IOException {
    Map<String, String> rows = new TreeMap<>();
    sightings.stream()
        .filter(one -> one.source == Sighting.Source.FOUND)
        .map(one -> Map.entry(one, folds.get(Project.foldOf(one.project)).typoLogOdds(one)))
        .filter(
            odds ->
                odds.getValue() >= LISTED_LOG_ODDS || odds.getKey().label.answer() == Answer.REAL)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(
            odds ->
                rows.computeIfAbsent(
                    odds.getKey().project + "\t" + odds.getKey().encounter.word(),
                    key -> key + describe(odds.getKey(), odds.getValue())));
    Files.write(file, rows.values());
  }

  private static String describe(Sighting one, double logOdds) {
    return String.format(
        Locale.ROOT,
        "\t%s\t%.2f\t%s\t%s",
        one.label.answer(),
        logOdds,
        one.encounter.firstSuggestion(),
        one.encounter.place().replaceAll("[\\s\\p{Cs}\\p{Cc}]+", " "));
  }
}

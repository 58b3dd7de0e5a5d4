package dev.oiko.training.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.dictionaries.Table;
import dev.oiko.lang.en.verdict.TypoFeature;
import dev.oiko.lang.en.verdict.TypoOdds;
import dev.oiko.spelling.SmallNetwork;
import dev.oiko.training.fit.NetworkTrainer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the screen and the verdict to the sightings, and cross-validates them by project. Besides
 * the weights it writes, beside the sightings, each fold's weights and {@code odds.tsv}: every
 * word's highest log odds under weights that have not seen its project.
 */
public final class FitVerdict {
  private static final int FOLDS = 4;
  private static final NetworkTrainer.Plan SCREEN = new NetworkTrainer.Plan(16, 3_000, 0.2);
  private static final NetworkTrainer.Plan VERDICT = new NetworkTrainer.Plan(48, 6_000, 0.13);

  private static final double PLANTED_WEIGHT = 0.1;

  /** Typos in whole repositories are few, and the ones that matter. */
  private static final double REAL_WEIGHT = 3;

  /** A project in which a quarter of the unknown words are typos is a collection of excerpts. */
  private static final double EXCERPT_WEIGHT = 0.3;

  /** A word without a label is taken for no typo, unless a first fit gives it these log odds. */
  private static final double MISLABELLED_LOG_ODDS = 1;

  /** For each project and word, "real", "false" or "unclear". */
  private final Map<String, String> labels = new HashMap<>();

  private final Multiset<String> keptPerWord = HashMultiset.create();
  private final Map<String, Double> typoShares;
  private final List<Sighting> sightings;
  private final List<String> projects;

  private FitVerdict(Path table, List<String> labelFiles) throws IOException {
    for (String file : labelFiles) {
      Table.read(Path.of(file), 3)
          .forEach(row -> labels.put(row.get(0) + "\t" + row.get(1), row.get(2)));
    }
    try (Stream<String> rows = Files.lines(table)) {
      sightings = rows.map(Sighting::parse).toList();
    }
    sightings.stream().filter(one -> !one.planted()).forEach(one -> keptPerWord.add(one.key()));
    typoShares =
        sightings.stream()
            .filter(one -> !one.planted())
            .collect(
                Collectors.groupingBy(
                    Sighting::project,
                    Collectors.averagingInt(one -> labelOf(one).equals("real") ? 1 : 0)));
    projects = sightings.stream().map(Sighting::project).distinct().toList();
  }

  /** Takes the language's folder, the sightings, and tables of a project, a word and its label. */
  public static void main(String[] args) throws IOException {
    Path sources = Path.of(args[0]);
    Path table = Path.of(args[1]);
    FitVerdict fit = new FitVerdict(table, List.of(args).subList(2, args.length));
    List<Sighting> trusted = fit.trusted();
    fit.write(trusted, sources);
    Map<String, String> odds = new TreeMap<>();
    for (int fold : IntStream.range(0, FOLDS).toArray()) {
      Path folder = Files.createDirectories(table.resolveSibling("fold-" + fold));
      ToDoubleFunction<Sighting> model =
          fit.write(trusted.stream().filter(one -> fit.foldOf(one) != fold).toList(), folder);
      List<Sighting> unseen =
          fit.sightings.stream().filter(one -> fit.foldOf(one) == fold).toList();
      Files.write(
          folder.resolve("projects.txt"),
          unseen.stream().map(Sighting::project).distinct().toList());
      unseen.stream()
          .map(one -> Map.entry(one, model.applyAsDouble(one)))
          .sorted(Map.Entry.comparingByValue())
          .forEach(
              one ->
                  odds.put(
                      one.getKey().key() + one.getKey().planted(),
                      fit.describe(one.getKey(), one.getValue())));
    }
    Files.write(table.resolveSibling("odds.tsv"), odds.values());
  }

  private int foldOf(Sighting one) {
    return projects.indexOf(one.project()) % FOLDS;
  }

  private String labelOf(Sighting one) {
    return one.planted() ? "planted" : labels.getOrDefault(one.key(), "");
  }

  /** The sightings less the unclear ones, and less the typos that nobody has labelled. */
  private List<Sighting> trusted() {
    List<Sighting> clear =
        sightings.stream().filter(one -> !labelOf(one).equals("unclear")).toList();
    SmallNetwork<TypoFeature> rough =
        network(NetworkTrainer.fit(TypoFeature.class, feature -> true, SCREEN, cases(clear)));
    return clear.stream()
        .filter(
            one -> !labelOf(one).isEmpty() || rough.logOdds(one.features()) < MISLABELLED_LOG_ODDS)
        .toList();
  }

  /** Writes both networks, and returns what they make of a sighting together. */
  private ToDoubleFunction<Sighting> write(List<Sighting> examples, Path folder)
      throws IOException {
    String screenText =
        NetworkTrainer.fit(
            TypoFeature.class, feature -> !feature.needsSearch(), SCREEN, cases(examples));
    SmallNetwork<TypoFeature> screen = network(screenText);
    // The second network sees a little of what the first stops, so that it errs gently at the edge.
    List<Sighting> passed =
        examples.stream()
            .filter(one -> screen.logOdds(one.features()) >= TypoOdds.SCREENED_LOG_ODDS - 2)
            .toList();
    String verdictText =
        NetworkTrainer.fit(TypoFeature.class, feature -> true, VERDICT, cases(passed));
    SmallNetwork<TypoFeature> verdict = network(verdictText);
    Files.writeString(folder.resolve("screen-weights.tsv"), screenText);
    Files.writeString(folder.resolve("verdict-weights.tsv"), verdictText);
    return one ->
        screen.logOdds(one.features()) < TypoOdds.SCREENED_LOG_ODDS
            ? -99
            : verdict.logOdds(one.features());
  }

  /** A word counts once, however often it occurs; but a false alarm that floods counts for more. */
  private List<NetworkTrainer.Case> cases(List<Sighting> examples) {
    List<NetworkTrainer.Case> cases = new ArrayList<>();
    for (Sighting one : examples) {
      boolean typo = one.planted() || labelOf(one).equals("real");
      double weight =
          one.planted()
              ? PLANTED_WEIGHT
              : (typo ? weightOfTypo(one) : Math.sqrt(Math.min(25, one.occurrences())))
                  / keptPerWord.count(one.key());
      cases.add(new NetworkTrainer.Case(one.features(), typo, weight));
    }
    return cases;
  }

  private double weightOfTypo(Sighting one) {
    return typoShares.getOrDefault(one.project(), 0.0) > 0.25 ? EXCERPT_WEIGHT : REAL_WEIGHT;
  }

  private static SmallNetwork<TypoFeature> network(String text) {
    return new SmallNetwork<>(TypoFeature.class, ByteBuffer.wrap(text.getBytes(UTF_8)));
  }

  private String describe(Sighting one, double logOdds) {
    return String.format(
        Locale.ROOT,
        "%s\t%s\t%.2f\t%d\t%s\t%s",
        one.key(),
        labelOf(one),
        logOdds,
        one.occurrences(),
        one.fix(),
        one.place());
  }
}

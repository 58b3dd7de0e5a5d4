package dev.oiko.training.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.dictionaries.edits.ErrorModel;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.EnglishSpeller;
import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.lang.en.suggest.RankFeature;
import dev.oiko.lang.en.verdict.TypoFeature;
import dev.oiko.training.edits.EditTrainer;
import dev.oiko.training.edits.Misspelling;
import dev.oiko.training.fit.LogLinear;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Learns the edit costs and the two models of English, writes them, and cross-validates them: by
 * intended word for the pairs, and by project for the documents.
 */
public final class TrainEnglish {
  private static final String DIALECT = "en-US";

  /** One in so many of the corpus's files is searched for unknown words. */
  private static final int CORPUS_SAMPLING = 3;

  private final Path sources;
  private final BundledFiles bundled = BundledFiles.open("en");
  private final Map<String, byte[]> learned = new HashMap<>();

  private TrainEnglish(Path sources) {
    this.sources = sources;
  }

  /** Takes the language's folder, that of the documents, that of the corpus, and files of pairs. */
  public static void main(String[] args) throws IOException {
    Map<String, List<Misspelling>> sets = new TreeMap<>();
    for (String file : List.of(args).subList(3, args.length)) {
      sets.put(Path.of(file).getFileName().toString(), Misspelling.read(Path.of(file)));
    }
    new TrainEnglish(Path.of(args[0]))
        .train(sets, new CleanDocuments(Path.of(args[1])), Path.of(args[2]));
  }

  private void train(Map<String, List<Misspelling>> sets, CleanDocuments documents, Path corpus)
      throws IOException {
    int folds = documents.projects().size();
    Planter planter = new Planter(documents, folds);
    List<Typo> typos = planter.typos(sets);
    List<Misspelling> pairs = sets.values().stream().flatMap(List::stream).toList();
    ErrorModel.write(EditTrainer.train(pairs), sources.resolve("edits.tsv"));

    // The models must learn what edit costs are worth for words that the costs have not seen.
    List<byte[]> errorModels = new ArrayList<>();
    for (int fold : IntStream.range(0, folds).toArray()) {
      List<Misspelling> others =
          pairs.stream().filter(pair -> planter.foldOf(pair.meant()) != fold).toList();
      errorModels.add(ErrorModel.compile(EditTrainer.train(others), sources));
    }
    RankTraining ranking =
        new RankTraining(typos, errorModels.stream().map(this::speller).toList());
    save(
        "ranking-weights.tsv",
        LogLinear.format(
            RankFeature.class, ranking.weights(), "The weights of a suggestion's score."));

    List<EnglishSpeller> spellers = errorModels.stream().map(this::speller).toList();
    EnglishSpeller whole = speller(ErrorModel.compile(sources));
    List<List<CleanDocuments.Unknown>> projects =
        documents.projects().stream().map(texts -> unknownWords(texts, whole)).toList();
    TypoTraining tiers =
        new TypoTraining(typos, projects, unknownWords(sample(corpus), whole), spellers);
    save(
        "verdict-weights.tsv",
        LogLinear.format(
            TypoFeature.class, tiers.weights(), "The weights of the log odds of a typo."));

    Validation validation = new Validation(typos, ranking, tiers, spellers);
    validation.printPairs();
    validation.printAlarms(projects, documents.wordCount());
  }

  private static List<CleanDocuments.Unknown> unknownWords(
      List<String> texts, EnglishSpeller speller) {
    return texts.parallelStream()
        .flatMap(text -> CleanDocuments.unknownWords(text, speller).stream())
        .toList();
  }

  /** Some of the corpus's files, as Markdown. */
  private static List<String> sample(Path corpus) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> packages = Files.list(corpus)) {
      for (Path file : packages.sorted().toList()) {
        List<String> all = List.of(Files.readString(file).split("\n\n", -1));
        // The files are in random order, and no package should drown the others.
        all.stream()
            .limit(Math.min(30, 1 + all.size() / CORPUS_SAMPLING))
            .forEach(text -> texts.add(text.replace("\n", "\n\n")));
      }
    }
    return texts;
  }

  private void save(String name, String text) throws IOException {
    Files.writeString(sources.resolve(name), text);
    learned.put(name, text.getBytes(UTF_8));
  }

  private EnglishSpeller speller(byte[] errorModel) {
    Map<String, byte[]> files = new HashMap<>(learned);
    files.put("err.vfst", errorModel);
    return new EnglishSpeller(
        EnglishData.of(
            name ->
                files.containsKey(name) ? ByteBuffer.wrap(files.get(name)) : bundled.bytes(name)),
        new NGrams(bundled::bytes, new WordTable(bundled::bytes)),
        DIALECT);
  }
}

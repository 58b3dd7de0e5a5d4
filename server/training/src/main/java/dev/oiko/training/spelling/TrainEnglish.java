package dev.oiko.training.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.dictionaries.edits.ErrorModel;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.EnglishSpeller;
import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.lang.en.suggest.RankFeature;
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

/**
 * Learns the edit costs and the ranking of suggestions, and cross-validates them by intended word.
 */
public final class TrainEnglish {
  private static final String DIALECT = "en-US";

  private static final int FOLDS = 5;

  private final Path sources;
  private final BundledFiles bundled = BundledFiles.open("en");
  private final Map<String, byte[]> learned = new HashMap<>();

  private TrainEnglish(Path sources) {
    this.sources = sources;
  }

  /** Takes the language's folder, that of the documents, and files of pairs. */
  public static void main(String[] args) throws IOException {
    Map<String, List<Misspelling>> sets = new TreeMap<>();
    for (String file : List.of(args).subList(2, args.length)) {
      sets.put(Path.of(file).getFileName().toString(), Misspelling.read(Path.of(file)));
    }
    new TrainEnglish(Path.of(args[0])).train(sets, new CleanDocuments(Path.of(args[1])));
  }

  private void train(Map<String, List<Misspelling>> sets, CleanDocuments documents)
      throws IOException {

    Planter planter = new Planter(documents, FOLDS);
    List<Typo> typos = planter.typos(sets);
    List<Misspelling> pairs = sets.values().stream().flatMap(List::stream).toList();
    ErrorModel.write(EditTrainer.train(pairs), sources.resolve("edits.tsv"));

    // The models must learn what edit costs are worth for words that the costs have not seen.
    List<byte[]> errorModels = new ArrayList<>();
    for (int fold : IntStream.range(0, FOLDS).toArray()) {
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

    new Validation(typos, ranking, errorModels.stream().map(this::speller).toList()).print();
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

package dev.oiko.dictionaries.en;

import dev.oiko.dictionaries.StoredZipWriter;
import dev.oiko.dictionaries.Table;
import dev.oiko.dictionaries.edits.ErrorModel;
import dev.oiko.fst.vfst.RewriterBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The build step that compiles English into one uncompressed zip of automata. */
public final class CompileEnglish {
  /** The files that the checker reads as they are committed. */
  private static final List<String> COPIED =
      List.of(
          "ranking-weights.tsv",
          "screen-weights.tsv",
          "verdict-weights.tsv",
          "fix-weights.tsv",
          "loan-phrases.txt",
          "context.bin",
          "contractions.tsv",
          "confused-words.tsv",
          "judge-weights.tsv",
          "edit-counts.tsv",
          "deep-judge-weights.tsv",
          "deep-edit-counts.tsv");

  /** The built-in model tries the same rivals as the deep one. */
  private static final String MISTAKE_COUNTS = "mistake-counts.tsv";

  private CompileEnglish() {}

  /** Takes the folder of the dictionaries module, and the zip to write. */
  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    Path module = Path.of(args[0]);
    Path zip = Path.of(args[1]);
    Path counts = module.resolve("deep").resolve(MISTAKE_COUNTS);
    if (isNewerThanAllOf(zip, module.resolve("pom.xml"), counts, module.resolve("src/main"))
        && isNewerThanAllOf(zip, module.resolve("en"), module.resolve("../server/fst/src/main"))) {
      return;
    }
    Path sources = module.resolve("en");
    Map<String, byte[]> files = new TreeMap<>();
    GeneralEnglish general = new GeneralEnglish();
    EnglishWords words = new EnglishWords(sources, general.unigrams());
    // These take as long as all the rest, so they have a thread of their own.
    Set<String> known =
        words.probabilities().keySet().stream()
            .map(word -> word.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    var ngrams =
        new FutureTask<>(() -> compileContext(new NGramCompiler(sources, general, known), sources));
    new Thread(ngrams).start();
    files.put("spl.vfst", words.compile());
    files.put("err.vfst", ErrorModel.compile(sources));
    files.put("dialects.vfst", rewriter(words.dialects().counterparts()));
    files.put("irregular.vfst", IrregularForms.compile(words.probabilities()));
    files.put("letters.fst", LetterCompiler.compile(words.probabilities().keySet()));
    files.put("sounds.fst", SoundCompiler.compile(words.probabilities()));
    files.put("forms.fst", FormCompiler.compile(words.probabilities()));
    files.put("onsets.fst", OnsetCompiler.compile());
    files.put("deletions.fst", DeletionCompiler.compile(words.probabilities()));
    files.put("usage.fst", OriginCompiler.usage(sources.resolve("usage.tsv")));
    files.putAll(OriginCompiler.foreign(sources.resolve("foreign-words.tsv")));
    files.putAll(ngrams.get());
    for (String name : COPIED) {
      files.put(name, Files.readAllBytes(sources.resolve(name)));
    }
    files.put(MISTAKE_COUNTS, Files.readAllBytes(counts));
    files.put("autocorr.vfst", autocorrect(sources));
    StoredZipWriter.write(files, zip);
  }

  private static Map<String, byte[]> compileContext(NGramCompiler ngrams, Path sources)
      throws IOException {
    Map<String, Double> bigrams = ngrams.bigrams();
    TagCompiler tags = new TagCompiler(sources.resolve("small-words.tsv"), ngrams.known(), bigrams);
    return Map.of(
        "bigrams.fst",
        NGramCompiler.toBytes(bigrams),
        "trigrams.fst",
        NGramCompiler.toBytes(ngrams.trigrams()),
        "tags.fst",
        tags.words(),
        "tags.tsv",
        tags.affinities());
  }

  private static byte[] rewriter(Map<String, String> entries) {
    RewriterBuilder builder = new RewriterBuilder();
    entries.forEach(builder::add);
    return builder.toBytes();
  }

  private static byte[] autocorrect(Path sources) throws IOException {
    RewriterBuilder builder = new RewriterBuilder();
    Table.read(sources.resolve("autocorrect.tsv"), 2)
        .forEach(row -> builder.add(row.get(0), row.get(1)));
    for (List<String> row : Table.read(sources.resolve("contractions.tsv"), 2)) {
      String contraction = row.get(0);
      if (row.get(1).equals("sure")) {
        builder.add(contraction.replace("'", ""), contraction);
      }
      if (contraction.endsWith("n't")) {
        builder.add(contraction.replace('\'', ';'), contraction);
      }
    }
    return builder.toBytes();
  }

  private static boolean isNewerThanAllOf(Path output, Path... inputs) throws IOException {
    long written = output.toFile().lastModified();
    for (Path input : inputs) {
      try (Stream<Path> files = Files.walk(input)) {
        if (files.anyMatch(file -> file.toFile().lastModified() >= written)) {
          return false;
        }
      }
    }
    return true;
  }
}

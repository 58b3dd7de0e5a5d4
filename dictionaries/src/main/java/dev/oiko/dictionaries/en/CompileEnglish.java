package dev.oiko.dictionaries.en;

import dev.oiko.dictionaries.StoredZipWriter;
import dev.oiko.dictionaries.Table;
import dev.oiko.dictionaries.edits.ErrorModel;
import dev.oiko.fst.vfst.RewriterBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** The build step that compiles English into one uncompressed zip of automata. */
public final class CompileEnglish {
  private CompileEnglish() {}

  /** Takes the folder of the dictionaries module, and the zip to write. */
  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    Path module = Path.of(args[0]);
    Path zip = Path.of(args[1]);
    if (isNewerThanAllOf(zip, module.resolve("pom.xml"), module.resolve("src/main"))
        && isNewerThanAllOf(zip, module.resolve("en"), module.resolve("../server/fst/src/main"))) {
      return;
    }
    Path sources = module.resolve("en");
    Map<String, byte[]> files = new TreeMap<>();
    GeneralEnglish general = new GeneralEnglish();
    EnglishWords words = new EnglishWords(sources, general.unigrams());
    // This takes as long as all the rest, so it has a thread of its own.
    var bigrams =
        new FutureTask<>(
            () ->
                BigramCompiler.compile(
                    sources.resolve("bigrams.tsv"), general, words.probabilities().keySet()));
    new Thread(bigrams).start();
    files.put("spl.vfst", words.compile());
    files.put("err.vfst", ErrorModel.compile(sources));
    files.put("dialects.vfst", rewriter(words.dialects().counterparts()));
    files.put("irregular.vfst", IrregularForms.compile(words.probabilities()));
    files.put("letters.fst", LetterCompiler.compile(words.probabilities().keySet()));
    files.put("sounds.fst", SoundCompiler.compile(words.probabilities()));
    files.put("bigrams.fst", bigrams.get());
    for (String weights : List.of("ranking.tsv", "typos.tsv")) {
      files.put(weights, Files.readAllBytes(sources.resolve(weights)));
    }
    files.put("autocorr.vfst", autocorrect(sources.resolve("autocorrect.tsv")));
    StoredZipWriter.write(files, zip);
  }

  private static byte[] rewriter(Map<String, String> entries) {
    RewriterBuilder builder = new RewriterBuilder();
    entries.forEach(builder::add);
    return builder.toBytes();
  }

  private static byte[] autocorrect(Path source) throws IOException {
    RewriterBuilder builder = new RewriterBuilder();
    Table.read(source, 2).forEach(row -> builder.add(row.get(0), row.get(1)));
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

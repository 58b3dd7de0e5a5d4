package dev.oiko.training.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.dictionaries.WordLists;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads unpacked packages. For each it writes {@code text/NAME.txt}, with its English paragraphs
 * that no package before it had, and {@code words/NAME.tsv}, with how it uses its words.
 */
public final class ExtractCorpus {
  /** No project's own habits may outweigh the others'. */
  private static final int MAX_WORDS_PER_PACKAGE = 600_000;

  /** A package is read for so many characters, and so many more for each word that it yields. */
  private static final int FIRST_CHARACTERS = 500_000;

  private static final int CHARACTERS_PER_WORD = 40;
  private static final int MIN_WORDS = 5;
  private static final double MIN_KNOWN_SHARE = 0.8;
  private static final double MIN_COMMON_SHARE = 0.15;
  private static final int COMMON_CLASS = 17;

  private final Map<String, Integer> frequencyClasses = WordLists.american();
  private final Set<Long> seen = new HashSet<>();
  private final int maxWords;
  private int wordsOfPackage;

  private ExtractCorpus(int maxWords) throws IOException {
    this.maxWords = maxWords;
  }

  /**
   * Takes the folder that holds {@code unpacked}, which has a subfolder for each package; and, for
   * a mere sample, the words that are enough of each.
   */
  public static void main(String[] args) throws IOException {
    ExtractCorpus extractor =
        new ExtractCorpus(args.length > 1 ? Integer.parseInt(args[1]) : MAX_WORDS_PER_PACKAGE);
    Path work = Path.of(args[0]);
    Files.createDirectories(work.resolve("text"));
    Files.createDirectories(work.resolve("words"));
    try (Stream<Path> packages = Files.list(work.resolve("unpacked"))) {
      for (Path folder : packages.sorted().toList()) {
        extractor.extract(folder, work);
      }
    }
  }

  private void extract(Path folder, Path work) throws IOException {
    List<String> paragraphs = new ArrayList<>();
    PackageWords words = new PackageWords();
    long characters = 0;
    wordsOfPackage = 0;
    for (Path file : PackageFiles.list(folder)) {
      characters += PackageFiles.read(file, chunk -> add(chunk, paragraphs, words));
      if (wordsOfPackage > maxWords
          || characters > FIRST_CHARACTERS + (long) CHARACTERS_PER_WORD * wordsOfPackage) {
        break;
      }
    }
    Files.write(work.resolve("text/" + folder.getFileName() + ".txt"), encoded(paragraphs));
    Files.write(work.resolve("words/" + folder.getFileName() + ".tsv"), encoded(words.rows()));
  }

  /** Unlike a writer, this lets half of a surrogate pair pass. */
  private static byte[] encoded(List<String> lines) {
    return String.join("\n", lines).getBytes(UTF_8);
  }

  private void add(ProseCollector chunk, List<String> paragraphs, PackageWords words) {
    words.addCode(chunk.codeWords());
    for (Prose block : chunk.blocks()) {
      if (block.isCode()) {
        continue;
      }
      Tokens tokens = Tokenizer.tokenize(block.text());
      // What several packages share, such as a licence, counts once.
      if (seen.add(fingerprint(tokens))) {
        Counts counts = count(tokens);
        if (counts.words < 2 * MIN_WORDS || 2 * counts.known >= counts.words) {
          words.addProse(block, tokens);
        }
        if (counts.isEnglish(tokens)) {
          paragraphs.add(block.text().strip());
          wordsOfPackage += counts.words;
        }
      }
    }
  }

  /** How many words a block has, how many of them are English, and how many are very common. */
  private record Counts(int words, int known, int common) {
    boolean isEnglish(Tokens tokens) {
      return words >= Math.max(MIN_WORDS, tokens.size() / 2)
          && known >= MIN_KNOWN_SHARE * words
          && common >= MIN_COMMON_SHARE * words;
    }
  }

  private Counts count(Tokens tokens) {
    int words = 0;
    int known = 0;
    int common = 0;
    for (int token = 0; token < tokens.size(); token++) {
      if (tokens.isWord(token)) {
        String text = Apostrophes.straighten(tokens.text(token));
        String word = text.substring(text.lastIndexOf('-') + 1);
        Integer frequencyClass = frequencyClasses.get(Casing.lower(word));
        frequencyClass = frequencyClass == null ? frequencyClasses.get(word) : frequencyClass;
        words++;
        known += frequencyClass != null ? 1 : 0;
        common +=
            frequencyClass != null && frequencyClass >= COMMON_CLASS && word.length() > 1 ? 1 : 0;
      }
    }
    return new Counts(words, known, common);
  }

  /** The same for paragraphs that differ only in their code and numbers, as generated ones do. */
  private static long fingerprint(Tokens tokens) {
    long hash = 0;
    for (int token = 0; token < tokens.size(); token++) {
      if (tokens.isWord(token)) {
        hash = Long.rotateLeft((hash + tokens.text(token).hashCode()) * 0x9E3779B97F4A7C15L, 31);
      }
    }
    return hash;
  }
}

package dev.oiko.training.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.dictionaries.WordLists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Turns unpacked packages into one text file each: distinct English paragraphs, one a line. */
public final class ExtractCorpus {
  /** No project's own habits may outweigh the others'. */
  private static final int MAX_WORDS_PER_PACKAGE = 900_000;

  private static final int MAX_FILE_BYTES = 4 << 20;
  private static final int MIN_WORDS = 5;
  private static final double MIN_KNOWN_SHARE = 0.8;
  private static final double MIN_COMMON_SHARE = 0.15;
  private static final int COMMON_CLASS = 17;

  /** Translations, change logs, and code that nobody wrote to be read. */
  private static final Pattern SKIPPED =
      Pattern.compile(
          "(?i)/(_sources|_static|testdata|dist|vendor)/|\\.min\\.|change(log|s)|/news|copyright");

  private static final Pattern SPACES = Pattern.compile("[\\s\u00a0]+");

  private final Map<String, Integer> frequencyClasses = WordLists.american();
  private final Set<Long> seen = new HashSet<>();

  private ExtractCorpus() throws IOException {}

  /** Takes a folder with a subfolder for each package, and the folder to write. */
  public static void main(String[] args) throws IOException {
    ExtractCorpus extractor = new ExtractCorpus();
    Path output = Files.createDirectories(Path.of(args[1]));
    try (Stream<Path> packages = Files.list(Path.of(args[0]))) {
      for (Path folder : packages.sorted().toList()) {
        Files.write(output.resolve(folder.getFileName() + ".txt"), extractor.extract(folder));
      }
    }
  }

  /** The paragraphs of a package, with an empty line after those of each file. */
  private List<String> extract(Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    int words = 0;
    for (Path file : filesInMixedOrder(folder)) {
      int before = lines.size();
      for (String raw : Paragraphs.of(plainName(file), read(file)).toList()) {
        String paragraph = SPACES.matcher(raw).replaceAll(" ").strip();
        List<String> tokens = CorpusTokens.of(paragraph);
        if (isEnglish(tokens) && seen.add(fingerprint(tokens))) {
          lines.add(paragraph);
          words += tokens.size();
        }
      }
      if (lines.size() > before) {
        lines.add("");
      }
      if (words > MAX_WORDS_PER_PACKAGE) {
        break;
      }
    }
    return lines;
  }

  private static List<Path> filesInMixedOrder(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> files =
          all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
              .filter(file -> Paragraphs.mayHoldProse(plainName(file)))
              .filter(file -> !SKIPPED.matcher(folder.relativize(file).toString()).find())
              .sorted()
              .collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(files, new Random(1));
      return files;
    }
  }

  private static String plainName(Path file) {
    return file.toString().replaceFirst("\\.gz$", "");
  }

  private static String read(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readNBytes(MAX_FILE_BYTES), UTF_8);
    }
  }

  private boolean isEnglish(List<String> tokens) {
    int words = 0;
    int known = 0;
    int common = 0;
    for (String token : tokens) {
      if (CorpusTokens.isWord(token)) {
        int frequencyClass =
            frequencyClasses.getOrDefault(
                token.toLowerCase(Locale.ROOT), frequencyClasses.getOrDefault(token, -1));
        words++;
        known += frequencyClass >= 0 ? 1 : 0;
        common += frequencyClass >= COMMON_CLASS && token.length() > 1 ? 1 : 0;
      }
    }
    return words >= Math.max(MIN_WORDS, tokens.size() / 2)
        && known >= MIN_KNOWN_SHARE * words
        && common >= MIN_COMMON_SHARE * words;
  }

  /** The same for paragraphs that differ only in their code and numbers, as generated ones do. */
  private static long fingerprint(List<String> tokens) {
    long hash = 0;
    for (String token : tokens) {
      hash = CorpusTokens.isWord(token) ? (hash + token.hashCode()) * 0x9E3779B97F4A7C15L : hash;
    }
    return hash;
  }
}

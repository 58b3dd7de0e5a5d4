package dev.oiko.bench.race;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Makes the races' inputs from the unpacked documentation packages. */
final class Texts {
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?i)(?!.*(?:changelog|translations|linux.*_sources/)).*\\.(md|rst)(?:\\.txt|\\.gz)?");

  /** Pages of a usual size, so that no single one decides. */
  private static final int MAX_FILE_BYTES = 100_000;

  private static final int MISSPELLINGS = 2000;

  private Texts() {}

  static void prepare() throws IOException {
    if (Files.exists(Path.of("misspellings.txt"))) {
      return;
    }
    write("line/a.md", "We recieve a letter from the server.\n");
    List<Path> documents;
    try (Stream<Path> files = Files.walk(Path.of("unpacked"))) {
      documents =
          new ArrayList<>(
              files
                  .filter(
                      file ->
                          Files.isRegularFile(file) && DOCUMENT.matcher(file.toString()).matches())
                  .sorted()
                  .toList());
    }
    Collections.shuffle(documents, new Random(1));
    // Markdown is the rarer, and the format that all the peers know.
    documents.sort(Comparator.comparing(file -> !file.toString().contains(".md")));
    Set<String> seen = new LinkedHashSet<>();
    long total = 0;
    for (Path document : documents) {
      String text = read(document);
      if (total < 10_000_000 && text.length() < MAX_FILE_BYTES && seen.add(text)) {
        String name = seen.size() + (document.toString().contains(".md") ? ".md" : ".rst");
        for (String folder : total < 1_000_000 ? List.of("1MB", "10MB") : List.of("10MB")) {
          write(folder + "/" + name, text);
        }
        total += text.length();
      }
    }
    write(
        "book/a.md",
        seen.stream()
            .limit(Path.of("1MB").toFile().list().length)
            .collect(Collectors.joining("\n\n")));
    write(
        "page/a.md",
        seen.stream()
            .filter(text -> text.length() > 4000 && text.length() < 8000)
            .findFirst()
            .orElseThrow());
    write("misspellings.txt", misspell(String.join(" ", seen)));
  }

  /** Different words of the text, each with a letter dropped, doubled, swapped or replaced. */
  private static String misspell(String text) {
    Random random = new Random(1);
    Map<String, Long> counts =
        Pattern.compile("(?<= )[a-z]{6,}(?= )")
            .matcher(text)
            .results()
            .collect(
                Collectors.groupingBy(word -> word.group(), TreeMap::new, Collectors.counting()));
    List<String> words =
        new ArrayList<>(
            counts.keySet().stream().filter(word -> counts.getOrDefault(word, 0L) >= 10).toList());
    Collections.shuffle(words, random);
    return words.stream()
        .map(
            word -> {
              int at = 1 + random.nextInt(word.length() - 2);
              String pair = word.substring(at, at + 2);
              List<String> slips =
                  List.of(
                      pair.substring(1),
                      pair.charAt(0) + pair,
                      "" + pair.charAt(1) + pair.charAt(0),
                      (char) ('a' + random.nextInt(26)) + pair.substring(1));
              return word.substring(0, at)
                  + slips.get(random.nextInt(slips.size()))
                  + word.substring(at + 2);
            })
        .filter(word -> !counts.containsKey(word))
        .distinct()
        .limit(MISSPELLINGS)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String read(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static void write(String name, String text) throws IOException {
    Files.createDirectories(Path.of(name).toAbsolutePath().resolveSibling(""));
    Files.writeString(Path.of(name), text);
  }
}

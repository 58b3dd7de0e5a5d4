package dev.oiko.bench.accuracy;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** How many of the words that draw a spelling warning in whole repositories are real mistakes. */
final class RepositoryScore {
  private record Word(String project, String text) {}

  private final Map<Word, String> labels = new HashMap<>();
  private final List<Path> projects;

  /** Takes the folders and the labels that the verdict is trained on. */
  RepositoryScore(Path parent, Path labelFile) throws IOException {
    try (Stream<Path> folders = Files.list(parent)) {
      projects = folders.sorted().toList();
    }
    for (String line : Files.readAllLines(labelFile)) {
      String[] fields = line.split("\t", -1);
      String project = fields[0].replace('/', '+');
      if (fields.length > 2 && projects.stream().anyMatch(folder -> folder.endsWith(project))) {
        labels.put(new Word(project, fields[1]), fields[2]);
      }
    }
  }

  /** Prints a table. The words without a label count as false, and go to standard error. */
  void print(List<Tool> tools) throws IOException, InterruptedException {
    System.out.println("| | words flagged | real, % | of all known typos, % | false warnings |");
    System.out.println("|---|--:|--:|--:|--:|");
    long known = labels.values().stream().filter("real"::equals).count();
    for (Tool tool : tools) {
      long flagged = 0;
      long real = 0;
      long falseWarnings = 0;
      for (Map.Entry<Word, Long> warnings : warningsOf(tool).entrySet()) {
        Word word = warnings.getKey();
        String label = labels.getOrDefault(word, "");
        if (label.isEmpty()) {
          System.err.println(word.project + "\t" + word.text);
        }
        if (label.equals("real")) {
          flagged++;
          real++;
        } else if (!label.equals("unclear")) {
          flagged++;
          falseWarnings += warnings.getValue();
        }
      }
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.1f | %.1f | %d |%n",
          tool.name(),
          flagged,
          100.0 * real / flagged,
          100.0 * real / known,
          falseWarnings);
    }
  }

  private Map<Word, Long> warningsOf(Tool tool) throws IOException, InterruptedException {
    Map<Word, Long> warnings = new HashMap<>();
    for (Path project : projects) {
      String name = String.valueOf(project.getFileName());
      warnings.putAll(
          tool.check(project).stream()
              .filter(Hit::isAboutSpelling)
              .map(hit -> new Word(name, hit.text().toLowerCase(Locale.ROOT).replace('’', '\'')))
              .collect(groupingBy(word -> word, counting())));
    }
    return warnings;
  }
}

package dev.oiko.bench.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole processes in alternating runs. It prints a table, and draws {@code chart.svg}. */
public final class Races {
  private static final int ROUNDS = 5;
  private static final int LONG_ROUNDS = 3;

  /** Code with documents; code with translations; and over a million lines. */
  private static final List<String> TREES = List.of("qutebrowser", "hexchat", "godot");

  private static final String CSPELL =
      "node node_modules/cspell/bin.mjs lint --no-progress --no-cache ";

  private Races() {}

  /** Takes the launcher, and a pattern for the names of the races. It runs in the work folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Texts.prepare();
    String oiko = "'" + args[0].replace("'", "'\\''") + "'";
    // The launcher makes its class-data archive once, as part of being installed.
    new Runner("oiko", oiko + " check line", 1).run();
    Pattern wanted = Pattern.compile(args[1]);
    Chart chart = new Chart();
    System.out.println(
        "| work | program | wall, s | CPU, s | peak, MiB | wall, against the first |\n|---|---|--:|--:|--:|--:|");
    for (Map.Entry<String, List<Runner>> race : races(oiko).entrySet()) {
      if (wanted.matcher(race.getKey()).find()) {
        race(race.getKey(), race.getValue(), chart);
      }
    }
    Files.writeString(Path.of("chart.svg"), chart.toSvg());
    if (wanted.matcher("keystrokes").find()) {
      Keystrokes.printTable(oiko + " lsp", List.of("page/a.md", "book/a.md"));
    }
  }

  private static Map<String, List<Runner>> races(String oiko) {
    Map<String, List<Runner>> races = new LinkedHashMap<>();
    races.put(
        "one line",
        checkers(
            oiko,
            "line",
            2 * ROUNDS,
            new Runner("oiko lsp, a page", oiko + " lsp", 2 * ROUNDS, "page/a.md")));
    races.put(
        "1 MB",
        checkers(
            oiko,
            "1MB",
            ROUNDS,
            new Runner("oiko, with info", oiko + " check --min-severity info 1MB", ROUNDS),
            new Runner("LanguageTool", "java -cp 'languagetool/*:.' LanguageTool 1MB", 1),
            new Runner("oiko lsp, one file", oiko + " lsp", ROUNDS, "book/a.md")));
    races.put(
        "10 MB",
        checkers(
            oiko,
            "10MB",
            LONG_ROUNDS,
            new Runner("oiko, one core", "taskset -c 0 " + oiko + " check 10MB", LONG_ROUNDS),
            new Runner("Hunspell", "hunspell -d en_US -l 10MB/*", LONG_ROUNDS),
            new Runner("Aspell", "cat 10MB/* | aspell -d en_US list", LONG_ROUNDS)));
    for (String tree : TREES) {
      races.put(tree, checkers(oiko, tree, LONG_ROUNDS));
    }
    races.put(
        "2,000 misspellings",
        List.of(
            new Runner("oiko", oiko + " spell <misspellings.txt", ROUNDS),
            new Runner("Aspell", "aspell -d en_US -a <misspellings.txt", ROUNDS),
            new Runner("Hunspell", "hunspell -d en_US -a <misspellings.txt", 1)));
    return races;
  }

  /** The programs that are in every race over a folder, and some more. */
  private static List<Runner> checkers(String oiko, String folder, int rounds, Runner... more) {
    return Stream.concat(
            Stream.of(
                new Runner("oiko", oiko + " check " + folder, rounds),
                new Runner(
                    "oiko, only spelling", oiko + " check --only spelling " + folder, rounds),
                new Runner("cspell", CSPELL + folder, rounds),
                new Runner("codespell", "codespell " + folder, rounds),
                new Runner("typos", "typos/bin/typos --isolated " + folder, rounds)),
            Stream.of(more))
        .toList();
  }

  private static void race(String work, List<Runner> runners, Chart chart)
      throws IOException, InterruptedException {
    Map<Runner, List<Runner.Cost>> costs = new LinkedHashMap<>();
    for (int round = 0; round < runners.get(0).rounds(); round++) {
      for (Runner runner : runners) {
        if (round < runner.rounds()) {
          costs.computeIfAbsent(runner, unused -> new ArrayList<>()).add(runner.run());
        }
      }
    }
    double first = median(costs.values().iterator().next(), Runner.Cost::wallSeconds);
    costs.forEach(
        (runner, runs) -> {
          double wall = median(runs, Runner.Cost::wallSeconds);
          System.out.printf(
              Locale.ROOT,
              "| %s | %s | %.2f | %.2f | %.0f | %.2f |%n",
              work,
              runner.name(),
              wall,
              median(runs, Runner.Cost::cpuSeconds),
              median(runs, Runner.Cost::peakMebibytes),
              wall / first);
          if (runner.opens().isEmpty()) {
            chart.add(work, runner.name(), wall);
          }
        });
  }

  private static double median(List<Runner.Cost> runs, ToDoubleFunction<Runner.Cost> figure) {
    double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}

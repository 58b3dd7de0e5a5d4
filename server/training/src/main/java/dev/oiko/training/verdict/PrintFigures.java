package dev.oiko.training.verdict;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.dictionaries.Table;
import dev.oiko.training.verdict.Labels.Answer;
import dev.oiko.training.verdict.Labels.Label;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Scores what {@link FlagWords} wrote, by the distinct words of each project. A word without a
 * label counts as no typo, and one that is labelled unclear is left out.
 */
public final class PrintFigures {
  private enum Count {
    FLAGGED,
    UNLABELLED,
    FOUND,
    FIRST_IS_RIGHT,
    SURE,
    HARMED,
    FALSE_WARNINGS
  }

  private record Warning(String fix, boolean sure) {}

  private PrintFigures() {}

  /** Takes the labels, and the tables of warnings. */
  public static void main(String[] args) throws IOException {
    Labels labels = Labels.read(Path.of(args[0]));
    Map<List<String>, List<Warning>> byWord = new LinkedHashMap<>();
    for (String file : List.of(args).subList(1, args.length)) {
      for (List<String> row : Table.read(Path.of(file), 4)) {
        byWord
            .computeIfAbsent(row.subList(0, 2), word -> new ArrayList<>())
            .add(new Warning(row.get(2), Boolean.parseBoolean(row.get(3))));
      }
    }
    Multiset<Count> counts = EnumMultiset.create(Count.class);
    byWord.forEach((key, warnings) -> add(labels.of(key.get(0), key.get(1)), warnings, counts));
    long known =
        labels.rows().values().stream().filter(label -> label.answer() == Answer.REAL).count();
    int found = counts.count(Count.FOUND);
    print("flagged words that are real", found, counts.count(Count.FLAGGED));
    print(
        "flagged words without a label",
        counts.count(Count.UNLABELLED),
        counts.count(Count.FLAGGED));
    print("known typos that are found", found, known);
    print("found with the right first suggestion", counts.count(Count.FIRST_IS_RIGHT), found);
    print(
        "found with a right sure fix",
        counts.count(Count.SURE) - counts.count(Count.HARMED),
        found);
    print("sure fixes that do damage", counts.count(Count.HARMED), counts.count(Count.SURE));
    System.out.println(
        "false warnings, at every occurrence: " + counts.count(Count.FALSE_WARNINGS));
  }

  private static void add(Label label, List<Warning> warnings, Multiset<Count> counts) {
    if (label.answer() == Answer.UNCLEAR) {
      return;
    }
    boolean isReal = label.answer() == Answer.REAL;
    List<Warning> sure = warnings.stream().filter(Warning::sure).toList();
    counts.add(Count.FLAGGED);
    counts.add(Count.UNLABELLED, label.answer() == Answer.UNLABELLED ? 1 : 0);
    counts.add(Count.FOUND, isReal ? 1 : 0);
    counts.add(Count.FIRST_IS_RIGHT, label.fixes().contains(warnings.get(0).fix) ? 1 : 0);
    counts.add(Count.SURE, sure.isEmpty() ? 0 : 1);
    counts.add(
        Count.HARMED,
        sure.stream().allMatch(warning -> label.fixes().contains(warning.fix)) ? 0 : 1);
    counts.add(Count.FALSE_WARNINGS, isReal ? 0 : warnings.size());
  }

  private static void print(String what, long part, long whole) {
    System.out.printf(
        Locale.ROOT,
        "%-40s %5.1f%% (%d of %d)%n",
        what,
        100.0 * part / Math.max(1, whole),
        part,
        whole);
  }
}

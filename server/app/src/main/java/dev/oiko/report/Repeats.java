package dev.oiko.report;

import dev.oiko.finding.Finding;
import dev.oiko.text.Casing;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps one mistake that is made all over from filling the text report. */
public final class Repeats {
  private static final int TIMES_SHOWN = 3;

  /** A finding's part of the report, and what makes two findings the same mistake. */
  public record Entry(List<String> mistake, String rendered) {}

  private final Map<List<String>, Integer> counts = new LinkedHashMap<>();
  private boolean leftSomeOut;

  /** Renders each finding by itself. Any thread may call this. */
  public static List<Entry> entries(Report report, List<PlacedFinding> findings) {
    return findings.stream()
        .map(placed -> new Entry(mistakeOf(placed.finding()), report.render(List.of(placed))))
        .toList();
  }

  /** The rule, the text and, but for spelling, the fix. A record would be slow to hash at first. */
  private static List<String> mistakeOf(Finding finding) {
    String fix =
        finding.isAboutSpelling() || finding.suggestions().isEmpty()
            ? ""
            : finding.suggestions().get(0);
    return List.of(finding.rule(), Casing.lower(finding.text()), Casing.lower(fix));
  }

  /** The text of the entries that are still to be shown. They must come in the report's order. */
  public String admit(List<Entry> entries) {
    StringBuilder shown = new StringBuilder();
    for (Entry entry : entries) {
      int count = counts.getOrDefault(entry.mistake, 0) + 1;
      counts.put(entry.mistake, count);
      if (count <= TIMES_SHOWN) {
        shown.append(entry.rendered);
      } else {
        leftSomeOut = true;
      }
    }
    return shown.toString();
  }

  /** Counts what was left out, commonest first; empty if nothing was. */
  public String describe() {
    if (!leftSomeOut) {
      return "";
    }
    StringBuilder lines = new StringBuilder();
    counts.entrySet().stream()
        .filter(entry -> entry.getValue() > TIMES_SHOWN)
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(
            entry ->
                lines.append(
                    "  “"
                        + Printable.of(entry.getKey().get(1))
                        + "” "
                        + Summary.count(entry.getValue() - TIMES_SHOWN, "more time")
                        + " ["
                        + entry.getKey().get(0)
                        + "]\n"));
    return "Also flagged (--format short lists every place):\n" + lines + "\n";
  }
}

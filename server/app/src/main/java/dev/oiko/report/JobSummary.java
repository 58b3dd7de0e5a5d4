package dev.oiko.report;

import com.google.common.base.Ascii;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The page of Markdown that GitHub Actions shows for a job. It is thread-safe. */
final class JobSummary {
  /** With the limit on a cell, this keeps the page under GitHub's limit of 1 MiB. */
  private static final int MAX_ROWS = 300;

  private static final int MAX_CELL_CHARS = 300;

  private record Row(String path, int line, int column, String rule, String message) {}

  /** The first findings in the report's order, whichever thread comes first. */
  private final NavigableSet<Row> rows =
      new TreeSet<>(
          Comparator.comparing(Row::path)
              .thenComparingInt(Row::line)
              .thenComparingInt(Row::column)
              .thenComparing(Row::rule));

  synchronized void add(PlacedFinding placed) {
    rows.add(
        new Row(
            placed.path(),
            placed.line(),
            placed.column(),
            placed.finding().rule(),
            placed.messageWithFix()));
    if (rows.size() > MAX_ROWS) {
      rows.pollLast();
    }
  }

  synchronized String page(Summary summary) {
    StringBuilder page = new StringBuilder("\n### oiko\n\n" + summary.describe() + "\n");
    if (!rows.isEmpty()) {
      page.append("\n| place | rule | message |\n|---|---|---|\n");
    }
    for (Row row : rows) {
      page.append(
          "| "
              + cell(row.path + ":" + row.line + ":" + row.column)
              + " | "
              + row.rule
              + " | "
              + cell(row.message)
              + " |\n");
    }
    if (summary.findings() > rows.size()) {
      page.append("\nThe log has " + (summary.findings() - rows.size()) + " more.\n");
    }
    return page.toString();
  }

  /** A file's name or text must not act as markup. */
  private static String cell(String text) {
    return Printable.of(Ascii.truncate(text, MAX_CELL_CHARS, "…"))
        .replaceAll("[\\\\`*_\\[\\]<>&~|$@#]", "\\\\$0");
  }
}

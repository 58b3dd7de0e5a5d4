package dev.oiko.report;

import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.text.LineIndex;
import java.util.ArrayList;
import java.util.List;

/** A finding as reports show it. Lines and columns count from 1, and columns in code points. */
public record PlacedFinding(
    String path,
    LineIndex lines,
    Finding finding,
    int line,
    int column,
    int endLine,
    int endColumn) {

  /** Places the findings of one file, which are in order. */
  public static List<PlacedFinding> all(String path, String text, List<Finding> findings) {
    if (findings.isEmpty()) {
      return List.of();
    }
    LineIndex lines = LineIndex.of(text);
    List<PlacedFinding> placed = new ArrayList<>();
    // Columns are counted on from the last finding, so that a very long line is read only once.
    int counted = 0;
    int column = 1;
    for (Finding finding : findings) {
      int line = lines.lineOf(finding.start());
      column = columnOf(lines, finding.start(), counted, column);
      counted = finding.start();
      int endColumn = columnOf(lines, finding.end(), counted, column);
      int endLine = lines.lineOf(finding.end());
      placed.add(new PlacedFinding(path, lines, finding, line + 1, column, endLine + 1, endColumn));
    }
    return placed;
  }

  private static int columnOf(LineIndex lines, int offset, int earlier, int earlierColumn) {
    int lineStart = lines.lineStart(lines.lineOf(offset));
    return earlier >= lineStart
        ? earlierColumn + lines.text().codePointCount(earlier, offset)
        : 1 + lines.text().codePointCount(lineStart, offset);
  }

  /** Exactly the source in the finding's range. */
  String text() {
    return lines.text().substring(finding.start(), finding.end());
  }

  /** For a report that has no place of its own for suggestions. */
  String messageWithFix() {
    List<String> fixes = finding.severity() == Severity.HINT ? List.of() : finding.suggestions();
    return fixes.isEmpty() || finding.message().contains("“" + fixes.get(0) + "”")
        ? finding.message()
        : finding.message() + " Try “" + fixes.get(0) + "”.";
  }
}

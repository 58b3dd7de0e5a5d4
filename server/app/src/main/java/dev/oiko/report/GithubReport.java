package dev.oiko.report;

import dev.oiko.finding.Severity;
import java.util.List;

/** Workflow commands, which GitHub Actions shows as annotations. */
final class GithubReport implements Report {
  @Override
  public String render(List<PlacedFinding> findings) {
    StringBuilder report = new StringBuilder();
    for (PlacedFinding placed : findings) {
      report.append(placed.finding().severity() == Severity.WARNING ? "::warning" : "::notice");
      report.append(
          " file="
              + property(placed.path())
              + ",line="
              + placed.line()
              + ",endLine="
              + placed.endLine());
      // GitHub takes columns only within one line, and its end is inclusive.
      if (placed.line() == placed.endLine()) {
        report.append(",col=" + placed.column() + ",endColumn=" + (placed.endColumn() - 1));
      }
      report.append(
          ",title="
              + property("oiko " + placed.finding().rule())
              + "::"
              + data(placed.messageWithFix())
              + "\n");
    }
    return report.toString();
  }

  private static String data(String text) {
    return Printable.of(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}

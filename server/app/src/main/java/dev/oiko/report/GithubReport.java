package dev.oiko.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.finding.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Workflow commands, which GitHub Actions shows as annotations. */
final class GithubReport implements Report {
  private final JobSummary jobSummary = new JobSummary();

  @Override
  public void writeExtras(Summary summary) throws IOException {
    String file = System.getenv("GITHUB_STEP_SUMMARY");
    if (file != null && !file.isEmpty()) {
      Files.write(
          Path.of(file),
          jobSummary.page(summary).getBytes(UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  @Override
  public String render(List<PlacedFinding> findings) {
    StringBuilder report = new StringBuilder();
    for (PlacedFinding placed : findings) {
      jobSummary.add(placed);
      // The log keeps only the message, and only the first ten warnings become annotations.
      String place = Printable.path(placed.path()) + ":" + placed.line() + ":" + placed.column();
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
              + data(place + ": " + placed.messageWithFix())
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

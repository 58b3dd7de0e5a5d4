package dev.oiko.report;

import com.google.gson.stream.JsonWriter;
import dev.oiko.finding.Severity;
import java.io.IOException;
import java.util.List;

/** GitLab's Code Quality report: one JSON array. */
final class GitlabReport implements Report {
  @Override
  public String opening() {
    return "[";
  }

  @Override
  public String render(List<PlacedFinding> findings) {
    return Fingerprints.elements(findings, GitlabReport::write);
  }

  private static void write(PlacedFinding placed, String fingerprint, JsonWriter json)
      throws IOException {
    json.beginObject().name("description").value(placed.messageWithFix());
    json.name("check_name").value(placed.finding().rule()).name("fingerprint").value(fingerprint);
    json.name("severity").value(placed.finding().severity() == Severity.WARNING ? "minor" : "info");
    json.name("location").beginObject().name("path").value(placed.path());
    json.name("lines")
        .beginObject()
        .name("begin")
        .value(placed.line())
        .name("end")
        .value(placed.endLine());
    json.endObject().endObject().endObject();
  }

  @Override
  public String separator() {
    return ",";
  }

  @Override
  public String closing(Summary summary) {
    return "\n]\n";
  }
}

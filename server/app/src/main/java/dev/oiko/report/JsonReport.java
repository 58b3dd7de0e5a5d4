package dev.oiko.report;

import com.google.gson.stream.JsonWriter;
import dev.oiko.finding.Finding;
import java.io.IOException;
import java.util.List;

/** JSON Lines: one object for each finding, and nothing else. */
final class JsonReport implements Report {
  @Override
  public String render(List<PlacedFinding> findings) {
    StringBuilder lines = new StringBuilder();
    for (PlacedFinding finding : findings) {
      lines.append(JsonText.of(json -> write(finding, json))).append('\n');
    }
    return lines.toString();
  }

  private static void write(PlacedFinding placed, JsonWriter json) throws IOException {
    Finding finding = placed.finding();
    json.beginObject();
    json.name("path").value(placed.path());
    json.name("line").value(placed.line()).name("column").value(placed.column());
    json.name("endLine").value(placed.endLine()).name("endColumn").value(placed.endColumn());
    json.name("text").value(placed.text());
    json.name("rule").value(finding.rule());
    json.name("severity").value(finding.severity().label());
    json.name("message").value(finding.message());
    json.name("suggestions").beginArray();
    for (String suggestion : finding.suggestions()) {
      json.value(suggestion);
    }
    json.endArray();
    if (finding.isSure()) {
      json.name("sure").value(true);
    }
    json.endObject();
  }
}

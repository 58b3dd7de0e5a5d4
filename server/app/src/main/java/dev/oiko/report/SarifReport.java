package dev.oiko.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.oiko.finding.Severity;
import dev.oiko.lang.registry.Rules;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** SARIF 2.1.0: one run, whose results carry their fixes. */
record SarifReport(String version) implements Report {
  @Override
  public String opening() {
    return "{\"$schema\":\"https://json.schemastore.org/sarif-2.1.0.json\",\"version\":\"2.1.0\",\"runs\":[{\"tool\":"
        + JsonText.of(this::writeTool)
        + ",\"columnKind\":\"unicodeCodePoints\",\"newlineSequences\":[\"\\r\\n\",\"\\n\",\"\\r\"],\"results\":[";
  }

  private void writeTool(JsonWriter json) throws IOException {
    json.beginObject()
        .name("driver")
        .beginObject()
        .name("name")
        .value("oiko")
        .name("version")
        .value(version);
    json.name("rules").beginArray();
    Set<String> written = new HashSet<>();
    for (Rules.Entry rule : Rules.all()) {
      if (written.add(rule.id())) {
        json.beginObject().name("id").value(rule.id());
        json.name("shortDescription")
            .beginObject()
            .name("text")
            .value(rule.explanation())
            .endObject();
        json.name("fullDescription")
            .beginObject()
            .name("text")
            .value(rule.explanation())
            .endObject();
        json.name("help").beginObject().name("text").value(help(rule)).endObject();
        json.name("defaultConfiguration")
            .beginObject()
            .name("level")
            .value(level(rule.severity()))
            .endObject()
            .endObject();
      }
    }
    json.endArray().endObject().endObject();
  }

  private static String help(Rules.Entry rule) {
    return "%1$s Run `oiko rules %2$s` for examples. To turn the rule off, set it to \"off\" under \"rules\" in .oiko.json. To pass over one line, put `oiko:ignore-line %2$s` in a comment on it."
        .formatted(rule.explanation(), rule.id());
  }

  @Override
  public String render(List<PlacedFinding> findings) {
    PlacedFinding last = findings.get(findings.size() - 1);
    List<String> hashes = LineHashes.of(last.lines(), last.line());
    return Fingerprints.elements(
        findings,
        (placed, fingerprint, json) ->
            write(placed, fingerprint, hashes.get(placed.line() - 1), json));
  }

  private static void write(
      PlacedFinding placed, String fingerprint, String lineHash, JsonWriter json)
      throws IOException {
    json.beginObject()
        .name("ruleId")
        .value(placed.finding().rule())
        .name("level")
        .value(level(placed.finding().severity()));
    // In a message, brackets would make a link and braces a placeholder.
    String message =
        placed
            .messageWithFix()
            .replace("\\", "\\\\")
            .replace("[", "\\[")
            .replace("]", "\\]")
            .replace("{", "{{")
            .replace("}", "}}");
    json.name("message").beginObject().name("text").value(message).endObject();
    json.name("locations").beginArray().beginObject().name("physicalLocation").beginObject();
    writeFile(placed, json);
    writeRegion(placed, json.name("region"));
    json.endObject().endObject().endArray();
    json.name("partialFingerprints").beginObject().name("oiko/v1").value(fingerprint);
    json.name("primaryLocationLineHash").value(lineHash).endObject();
    json.name("fixes").beginArray();
    for (String suggestion : placed.finding().suggestions()) {
      json.beginObject().name("artifactChanges").beginArray().beginObject();
      writeFile(placed, json);
      writeRegion(
          placed, json.name("replacements").beginArray().beginObject().name("deletedRegion"));
      json.name("insertedContent").beginObject().name("text").value(suggestion).endObject();
      json.endObject().endArray().endObject().endArray().endObject();
    }
    json.endArray().endObject();
  }

  private static void writeFile(PlacedFinding placed, JsonWriter json) throws IOException {
    Path path = Path.of(placed.path());
    String uri =
        path.isAbsolute()
            ? path.toUri().toASCIIString()
            : URLEncoder.encode(placed.path(), UTF_8).replace("+", "%20").replace("%2F", "/");
    json.name("artifactLocation").beginObject().name("uri").value(uri).endObject();
  }

  private static void writeRegion(PlacedFinding placed, JsonWriter json) throws IOException {
    json.beginObject()
        .name("startLine")
        .value(placed.line())
        .name("startColumn")
        .value(placed.column());
    json.name("endLine")
        .value(placed.endLine())
        .name("endColumn")
        .value(placed.endColumn())
        .endObject();
  }

  private static String level(Severity severity) {
    return severity == Severity.WARNING ? "warning" : "note";
  }

  @Override
  public String separator() {
    return ",";
  }

  @Override
  public String closing(Summary summary) {
    return "\n],\"invocations\":[{\"executionSuccessful\":" + (summary.failed() == 0) + "}]}]}\n";
  }
}

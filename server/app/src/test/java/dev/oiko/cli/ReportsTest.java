package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  private static final String NAME = "a,b %\u001B[2J\n::error::x ##[y].md";

  @TempDir Path folder;

  private String report(String format) throws IOException {
    Files.writeString(folder.resolve(NAME), "::stop \u009B teh teh\n");
    Files.writeString(folder.resolve("z.md"), "😀 a apple\n");
    String out = Oiko.run("check", "--format", format, folder).out();
    assertFalse(
        Pattern.compile("[\u001B\u009B]|##\\[|(?m)^\\s*::(?!warning file)").matcher(out).find(),
        out);
    return out.replace(folder + "/", "");
  }

  @Test
  void linesForPeopleAndEditors() throws IOException {
    assertTrue(report("text").endsWith("3 findings in 2 files.\n"));
    assertEquals(
        "z.md:1:3: warning: “apple” starts with a vowel sound, so it takes “an”. [a-an]",
        report("short").lines().toList().get(2));
    assertEquals(
        NAME,
        JsonParser.parseString(report("json").lines().toList().get(0))
            .getAsJsonObject()
            .get("path")
            .getAsString());
  }

  @Test
  void github() throws IOException {
    assertEquals(
        "::warning file=a%2Cb %25\uFFFD[2J%0A%3A%3Aerror%3A%3Ax ## [y].md,line=1,endLine=1,col=10,endColumn=12,title=oiko spelling::a,b %25\uFFFD[2J ::error::x ## [y].md:1:10: “teh” should be “the”.",
        report("github").lines().toList().get(0));
  }

  @Test
  void gitlab() throws IOException {
    List<JsonObject> found =
        JsonParser.parseString(report("gitlab")).getAsJsonArray().asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertEquals(3, found.stream().map(finding -> finding.get("fingerprint")).distinct().count());
    assertEquals(
        "{\"path\":\"z.md\",\"lines\":{\"begin\":1,\"end\":1}}",
        found.get(2).get("location").toString());
    assertEquals("[\n]\n", Oiko.withInput("Fine.", "check", "--format", "gitlab", "-").out());
  }

  @Test
  void sarif() throws IOException {
    JsonObject run =
        JsonParser.parseString(report("sarif"))
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    assertEquals(
        "[{\"artifactChanges\":[{\"artifactLocation\":{\"uri\":\"file://z.md\"},\"replacements\":[{\"deletedRegion\":{\"startLine\":1,\"startColumn\":3,\"endLine\":1,\"endColumn\":4},\"insertedContent\":{\"text\":\"an\"}}]}]}]",
        run.getAsJsonArray("results").get(2).getAsJsonObject().get("fixes").toString());
  }

  @Test
  void sarifFitsItsSchemaAndHasWhatGitHubRequires() throws IOException {
    String sarif = report("sarif");
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json"));
    assertEquals(Set.of(), schema.validate(sarif, InputFormat.JSON));
    assertFalse(
        schema.validate(sarif.replace("\"startLine\"", "\"line\""), InputFormat.JSON).isEmpty());
    JsonObject run =
        JsonParser.parseString(sarif)
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    for (JsonElement rule :
        run.getAsJsonObject("tool").getAsJsonObject("driver").getAsJsonArray("rules")) {
      assertTrue(
          rule.getAsJsonObject()
              .keySet()
              .containsAll(List.of("id", "shortDescription", "fullDescription", "help")));
    }
    assertTrue(sarif.matches("(?s).*\"primaryLocationLineHash\":\"\\p{XDigit}+:1\".*"));
  }

  @Test
  void servicesGetPathsFromTheRootOfTheCheckoutAndGitHubAJobSummary() throws Exception {
    Programs.Result result =
        new Shell(folder)
            .run(
                """
        mkdir .git docs; cd docs; echo teh >'a|b.md'; echo Earlier. >~/summary
        for format in gitlab sarif github; do
          GITHUB_STEP_SUMMARY=~/summary oiko check --format $format || true
        done
        """);
    for (String path :
        List.of("\"path\":\"docs/a|b.md\"", "\"uri\":\"docs/a%7Cb.md\"", "file=docs/a|b.md,")) {
      assertTrue(result.out().contains(path), path);
    }
    assertEquals(
        """
        Earlier.

        ### oiko

        1 finding in 1 file.

        | place | rule | message |
        |---|---|---|
        | docs/a\\|b.md:1:1 | spelling | “teh” should be “the”. |
        """,
        Files.readString(folder.resolve("summary")));
  }

  @Test
  void theSummaryCountsWhatWasSkippedAndSaysWhenNothingWasChecked() throws IOException {
    Path image = Files.write(folder.resolve("a.png"), new byte[9]);
    Files.createSymbolicLink(folder.resolve("loop"), folder);
    assertEquals(
        "No file was checked; 2 files skipped.\n",
        Oiko.run("check", "--format", "json", folder).err());
    Path text = Files.writeString(folder.resolve("two\nlines.md"), "Fine.");
    assertEquals(
        "No findings in 1 file; 1 file skipped.\n",
        Oiko.withInput(image + "\0" + text + "\0", "check", "--files-from", "-").out());
    assertEquals("No file was checked.\n", Oiko.run("check", "--files-from", "-").out());
  }
}

package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a new user types, without a terminal. */
class FirstStepsTest {
  @TempDir Path folder;

  @Test
  void aPathAloneIsCheckedButACommandWins() throws Exception {
    Programs.Result result =
        new Shell(folder)
            .run(
                """
                mkdir docs rules
                echo teh end | tee docs/a.md >rules/b.md
                oiko docs --format short || true
                oiko ./rules --format short || true
                oiko rules | grep -c '^a-an'
                """);
    assertEquals(
        List.of("docs/a.md", "rules/b.md", "1"),
        result.out().lines().map(line -> line.split(":", 2)[0]).toList());
  }

  @Test
  void helpOpensWithExamples() {
    assertTrue(Oiko.run("--help").out().startsWith("Examples:\n  oiko . "));
    assertEquals(Oiko.run("--help"), Oiko.run("help"));
    assertEquals(Oiko.run("check", "--help"), Oiko.run("help", "check"));
    assertTrue(Oiko.run("help", "check").out().startsWith("Usage: oiko check"));
  }

  @ParameterizedTest
  @CsvSource({
    "chekc, check",
    "check --fxi, --fix",
    "check --min-severty=info, --min-severity",
    "dict improt, import",
    "--fix, oiko check --fix"
  })
  void aSlipGetsTheNearestRightName(String typed, String meant) {
    Programs.Result result = Oiko.run((Object[]) typed.split(" ", -1));
    assertEquals(2, result.status());
    assertTrue(result.err().contains("did you mean \"" + meant + "\"?"), result.err());
  }

  @Test
  void pipedTextWithoutAPathIsPointedOut() throws Exception {
    assertTrue(Oiko.withInput("teh").err().contains("'oiko check -'"));
    assertTrue(new Shell(folder).run("echo teh | oiko check").err().contains("'oiko check -'"));
    assertEquals(1, Oiko.withInput("teh end", "-").status());
  }

  @Test
  void onlyTheTextReportCountsRepeats() throws Exception {
    Files.writeString(folder.resolve("a.md"), "Send teh mail.\n\n".repeat(2));
    Files.writeString(
        folder.resolve("b.md"), "Teh mail is here.\n\n".repeat(48) + "We recieve it.");
    String report = Oiko.run("check", folder).out();
    assertEquals(4, report.lines().filter(line -> line.contains(": warning: ")).count());
    assertTrue(
        report.endsWith("  “teh” 47 more times [spelling]\n\n51 findings in 2 files.\n"), report);
    assertEquals(51, Oiko.run("check", "--format", "json", folder).out().lines().count());
  }

  @Test
  void theSettingChoosesTheSeverityUnlessTheFlagDoes() throws Exception {
    Files.writeString(folder.resolve(".oiko.json"), "{\"minSeverity\": \"hint\"}");
    Path file = Files.writeString(folder.resolve("a.md"), "Ask Zorblat, and ask Zorblat again.");
    assertEquals(
        List.of("unknown-word Zorblat", "unknown-word Zorblat"),
        Oiko.brief(Oiko.run("check", "--format", "json", file).out()));
    assertEquals(0, Oiko.run("check", "--min-severity", "warning", file).status());
    Files.writeString(folder.resolve(".oiko.json"), "{\"minSeverity\": \"warn\"}");
    assertTrue(Oiko.run("check", file).err().contains("did you mean \"warning\"?"));
  }

  @Test
  void initSetsAProjectUpAndOverwritesNothing() throws Exception {
    Shell shell = new Shell(folder);
    Path work = folder.resolve("work");
    Programs.Result first =
        shell.run(
            """
            git init -q . && mkdir docs
            echo '{"words": ["prioriti"], "ignorePaths": ["old"]}' >cspell.json
            echo 'We recieve it by prioriti.' >docs/a.md
            cd docs && oiko init
            """);
    assertEquals(0, first.status(), first.err());
    assertTrue(
        first.err().contains("oiko init --baseline") && first.out().contains("- id: oiko\n"));
    assertTrue(first.err().contains("To find more mistakes of grammar"), first.err());
    assertFalse(Files.exists(work.resolve(".oiko-baseline")));
    assertEquals("prioriti\n", Files.readString(work.resolve(".oiko-words.txt")));
    assertTrue(Files.readString(work.resolve(".oiko.json")).contains("old"));
    assertEquals(
        -1,
        Files.mismatch(
            Programs.ROOT.resolve("docs/oiko.schema.json"), work.resolve(".oiko.schema.json")));

    Files.writeString(work.resolve(".oiko.json"), "{} // ours");
    Programs.Result again =
        shell.run(
            """
            eval "$(oiko init --baseline | grep '^  oiko check')"
            echo 'Send teh mail.' >b.md
            oiko init --baseline
            """);
    assertEquals(0, again.status(), again.toString());
    assertTrue(again.out().contains("; 1 in the baseline"), again.out());
    assertEquals("{} // ours", Files.readString(work.resolve(".oiko.json")));
    assertFalse(Files.readString(work.resolve(".oiko-baseline")).contains("b.md"));
  }
}

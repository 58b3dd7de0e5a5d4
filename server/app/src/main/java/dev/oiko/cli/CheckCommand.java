package dev.oiko.cli;

import dev.oiko.check.Document;
import dev.oiko.check.Finding;
import dev.oiko.check.Formats;
import dev.oiko.check.Severity;
import dev.oiko.lang.Language;
import dev.oiko.markup.Format;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Checks files and folders.",
      "Exits with 0 if it reported nothing, 1 if it reported something, and 2 on an error."
    })
final class CheckCommand implements Callable<Integer> {
  private static final String STANDARD_INPUT = "-";

  enum ReportFormat {
    TEXT,
    JSON
  }

  /** What came of one file: its part of the report, or else an error. */
  private record Outcome(String report, int findings, @Nullable String error) {}

  private final Terminal terminal;

  @Mixin private LanguageOption languageOption = new LanguageOption();

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "text (the default), or json for one object a line.")
  private ReportFormat reportFormat = ReportFormat.TEXT;

  @Option(
      names = "--min-severity",
      paramLabel = "S",
      description = "The least severity to report: hint, info or warning (the default).")
  private Severity minSeverity = Severity.WARNING;

  @Parameters(
      paramLabel = "PATH",
      description = "Files and folders (default: the current folder); - is standard input.")
  private List<String> paths = new ArrayList<>();

  private int checkedFiles;
  private int findings;
  private boolean failed;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Language language = languageOption.load();
    Report report =
        reportFormat == ReportFormat.JSON ? new JsonReport() : new TextReport(terminal.hasColour());
    try (InOrder<Outcome> jobs = new InOrder<>(this::record)) {
      for (Map.Entry<String, Path> file : findFiles().entrySet()) {
        jobs.submit(() -> check(file.getKey(), file.getValue(), language, report));
      }
      jobs.drain();
    }
    if (checkedFiles > 0 || !failed) {
      terminal.out().write(report.summary(findings, checkedFiles));
    }
    return failed ? ExitStatus.ERROR : findings > 0 ? ExitStatus.FINDINGS : ExitStatus.CLEAN;
  }

  private SortedMap<String, Path> findFiles() {
    FileWalk walk = new FileWalk((path, e) -> fail(path + ": " + Problems.reason(e)));
    for (String path : paths.isEmpty() ? List.of(".") : paths) {
      try {
        if (path.equals(STANDARD_INPUT)) {
          walk.files().put(STANDARD_INPUT, Path.of(STANDARD_INPUT));
        } else {
          walk.add(Path.of(path));
        }
      } catch (InvalidPathException e) {
        fail(path + ": " + e.getReason());
      }
    }
    return walk.files();
  }

  private Outcome check(String name, Path file, Language language, Report report) {
    try {
      byte[] bytes =
          name.equals(STANDARD_INPUT) ? terminal.in().readAllBytes() : Files.readAllBytes(file);
      String text = TextFiles.decode(bytes);
      Format<?> format = Formats.find("", name).orElse(Formats.plainText());
      List<Finding> found =
          Document.check(text, format, language).stream()
              .filter(finding -> finding.severity().compareTo(minSeverity) >= 0)
              .toList();
      return new Outcome(report.render(PlacedFinding.all(name, text, found)), found.size(), null);
    } catch (IOException e) {
      return new Outcome("", 0, name + ": " + Problems.reason(e));
    } catch (RuntimeException e) {
      Problems.traceIfAsked(e);
      return new Outcome("", 0, name + ": " + Problems.describe(e));
    }
  }

  private void record(Outcome outcome) throws IOException {
    if (outcome.error != null) {
      terminal.out().flush();
      fail(outcome.error);
    } else {
      terminal.out().write(outcome.report);
      checkedFiles++;
      findings += outcome.findings;
    }
  }

  private void fail(String message) {
    terminal.error(message);
    failed = true;
  }
}

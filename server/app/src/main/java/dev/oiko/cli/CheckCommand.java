package dev.oiko.cli;

import dev.oiko.check.Finding;
import dev.oiko.check.Formats;
import dev.oiko.check.Severity;
import dev.oiko.markup.Format;
import dev.oiko.settings.Configuration;
import dev.oiko.settings.Setup;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.GeneratedFiles;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ReadingOptions reading = new ReadingOptions();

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
    Formats formats = reading.formats(spec);
    Configuration configuration =
        languageOption.configuration(terminal, reading.source(), this::fail);
    Report report =
        reportFormat == ReportFormat.JSON ? new JsonReport() : new TextReport(terminal.hasColour());

    try (InOrder<Optional<Outcome>> jobs = new InOrder<>(this::record)) {
      for (Map.Entry<String, FileWalk.Found> file : findFiles(formats, configuration).entrySet()) {
        Setup setup = configuration.setupOf(file.getValue().path());
        jobs.submit(() -> check(file.getKey(), file.getValue(), setup, report));
      }
      jobs.drain();
    }
    if (checkedFiles > 0 || !failed) {
      terminal.out().write(report.summary(findings, checkedFiles));
    }
    return failed ? ExitStatus.ERROR : findings > 0 ? ExitStatus.FINDINGS : ExitStatus.CLEAN;
  }

  private SortedMap<String, FileWalk.Found> findFiles(
      Formats formats, Configuration configuration) {
    FileWalk walk =
        new FileWalk(
            formats, configuration::excludes, (path, e) -> fail(path + ": " + Problems.reason(e)));
    for (String path : paths.isEmpty() ? List.of(".") : paths) {
      try {
        if (path.equals(STANDARD_INPUT)) {
          walk.files().put(STANDARD_INPUT, new FileWalk.Found(Path.of(STANDARD_INPUT), true));
        } else {
          walk.add(Path.of(path));
        }
      } catch (InvalidPathException e) {
        fail(path + ": " + e.getReason());
      }
    }
    return walk.files();
  }

  /** Nothing, for a file that a walk found and that turns out not to be a person's text. */
  private Optional<Outcome> check(String name, FileWalk.Found file, Setup setup, Report report) {
    try {
      String text =
          reading.decode(
              name.equals(STANDARD_INPUT)
                  ? terminal.in().readAllBytes()
                  : Files.readAllBytes(file.path()));
      if (!file.named() && GeneratedFiles.isMinified(name, text)) {
        return Optional.empty();
      }
      Format<?> format = reading.formatOf(setup.formats(), name, text);
      List<Finding> found =
          setup.checker().check(text, format).stream()
              .filter(finding -> finding.severity().compareTo(minSeverity) >= 0)
              .toList();
      return Optional.of(
          new Outcome(report.render(PlacedFinding.all(name, text, found)), found.size(), null));
    } catch (IOException e) {
      boolean skipped = e instanceof TextFiles.BinaryException && !file.named();
      return skipped
          ? Optional.empty()
          : Optional.of(new Outcome("", 0, name + ": " + Problems.reason(e)));
    } catch (RuntimeException | StackOverflowError e) {
      Problems.traceIfAsked(e);
      return Optional.of(new Outcome("", 0, name + ": " + Problems.describe(e)));
    }
  }

  private void record(Optional<Outcome> result) throws IOException {
    if (result.isEmpty()) {
      return;
    }
    Outcome outcome = result.get();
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

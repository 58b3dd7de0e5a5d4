package dev.oiko.cli.check;

import dev.oiko.cli.options.DeepOption;
import dev.oiko.cli.options.FileOptions;
import dev.oiko.cli.options.LanguageOptions;
import dev.oiko.cli.options.NewFindingsOptions;
import dev.oiko.cli.options.ReadingOptions;
import dev.oiko.cli.options.RuleOptions;
import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.MisuseException;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.cli.terminal.Version;
import dev.oiko.finding.Finding;
import dev.oiko.git.Changes;
import dev.oiko.git.LineDiffs;
import dev.oiko.lint.Baseline;
import dev.oiko.lint.FileContent;
import dev.oiko.lint.Linter;
import dev.oiko.markup.registry.Formats;
import dev.oiko.report.PlacedFinding;
import dev.oiko.report.Printable;
import dev.oiko.report.Repeats;
import dev.oiko.report.Report;
import dev.oiko.report.ServicePaths;
import dev.oiko.report.Summary;
import dev.oiko.settings.Configuration;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Problems;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = {
      "Checks files and folders.",
      "Exits with 0 if it reported nothing, 1 if it reported something, and 2 on an error."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  oiko check docs README.md",
      "  oiko check --changed origin/main --format github",
      "  oiko check --write-baseline .oiko-baseline",
      "  oiko check --diff | git apply",
      "  git ls-files -z | oiko check --files-from -"
    })
public final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin public FileOptions files = new FileOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();
  @Mixin private DeepOption deep = new DeepOption();
  @Mixin public LanguageOptions language = new LanguageOptions();
  @Mixin private NewFindingsOptions newFindings = new NewFindingsOptions();

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "text (the default), short, json, github, sarif or gitlab.")
  public Report.Kind format = Report.Kind.TEXT;

  @Mixin public RuleOptions rules = new RuleOptions();

  @Option(names = "--fix", description = "Apply the sure fixes, and report the rest.")
  private boolean fix;

  @Option(names = "--diff", description = "Print the sure fixes as a patch.")
  private boolean diff;

  @Option(names = "--interactive", description = "Ask what to do about each finding.")
  private boolean interactive;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Record today's findings, for --baseline to hide.")
  private @Nullable Path newBaseline;

  private final Repeats repeats = new Repeats();
  private boolean reportedSome;
  private int fixable;

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The command that records all findings in a folder. */
  static CheckCommand writingBaseline(Terminal terminal, Path folder, Path baseline) {
    CheckCommand command = new CheckCommand(terminal);
    command.files.paths.add(folder.toString());
    command.newBaseline = baseline;
    return command;
  }

  @Override
  public Integer call() throws IOException {
    rejectConflicts();
    try (FileBatch batch = new FileBatch(terminal)) {
      batch.showProgress(files);
      int status = check(batch);
      if (!interactive
          && files.takesCurrentFolder()
          && !newFindings.hidesSome()
          && terminal.hasPipedInput()) {
        terminal.note(
            "the current folder was checked; to check standard input, run 'oiko check -'");
      }
      return status;
    }
  }

  private int check(FileBatch batch) throws IOException {
    Formats formats = reading.formats();
    Configuration configuration =
        language.configuration(terminal, reading, deep.setting(), files.exclusions(), batch::fail);
    // A language or a model that is missing fails the run, not each file.
    configuration.setupOf(null);
    try (Changes changes = newFindings.changes(files)) {
      Linter linter =
          new Linter(
                  configuration,
                  reading.of(terminal),
                  rules.leastSeverity(),
                  changes,
                  newFindings.staged,
                  newFindings.baseline())
              .withOnly(rules.ids());
      FileWalk walk =
          files.find(
              terminal,
              formats,
              configuration,
              changes != null && newFindings.staged ? changes.stagedFiles() : null,
              batch::fail);
      Summary summary =
          newBaseline != null
              ? writeBaseline(Baseline.toWrite(newBaseline), batch, walk, linter.withoutLinks())
              : diff
                  ? printPatch(batch, walk, linter)
                  : interactive
                      ? new InteractiveReview(terminal, linter, batch).run(walk)
                      : report(batch, walk, usesSureFixes() ? linter : linter.withoutLinks());
      return summary.failed() > 0
          ? ExitStatus.ERROR
          : summary.findings() > 0 ? ExitStatus.FINDINGS : ExitStatus.CLEAN;
    }
  }

  private void rejectConflicts() {
    if ((fix ? 1 : 0) + (diff ? 1 : 0) + (interactive ? 1 : 0) + (newBaseline != null ? 1 : 0)
        > 1) {
      throw new MisuseException("choose one of --fix, --diff, --interactive and --write-baseline");
    } else if ((fix || interactive) && newFindings.staged) {
      throw new MisuseException(
          "what is staged cannot be fixed in place; use --changed, or --staged --diff");
    } else if ((fix || diff || interactive) && files.paths.contains("-")) {
      throw new MisuseException("standard input cannot be fixed; name a file");
    } else if (interactive && files.usesStandardInput()) {
      throw new MisuseException("--interactive needs standard input for the answers");
    } else if (newBaseline != null && (newFindings.hidesSome() || rules.only != null)) {
      throw new MisuseException(
          "--write-baseline records all findings, so it takes no --changed, --staged, --baseline or --only");
    }
  }

  private Summary report(FileBatch batch, FileWalk walk, Linter linter) throws IOException {
    Report report = format.create(terminal.hasColour(), Version.number());
    terminal.print(report.opening());
    Summary summary =
        batch.run(
            walk,
            linter,
            source -> {
              List<String> failures = new ArrayList<>();
              Linter.Fixed fixed =
                  fix
                      ? fixInPlace(source, linter, failures)
                      : new Linter.Fixed(linter.check(source), 0);
              Linter.Result result = fixed.result();
              Summary counts =
                  new Summary(result.findings().size(), 1, 0, 0, fixed.fixes(), result.hidden());
              List<PlacedFinding> placed = place(result);
              boolean isText = format == Report.Kind.TEXT;
              List<Repeats.Entry> entries = isText ? Repeats.entries(report, placed) : List.of();
              String whole = isText || placed.isEmpty() ? "" : report.render(placed);
              int sure = Finding.sureAndApart(result.findings()).size();
              return () -> {
                fixable += sure;
                String part = isText ? repeats.admit(entries) : whole;
                if (!part.isEmpty()) {
                  terminal.print(reportedSome ? report.separator() + part : part);
                  reportedSome = true;
                }
                for (String failure : failures) {
                  terminal.out().flush();
                  batch.fail(failure);
                }
                return counts;
              };
            });
    terminal.print(repeats.describe() + report.closing(summary));
    try {
      report.writeExtras(summary);
    } catch (IOException e) {
      terminal.note("the job summary is not written: " + Problems.describe(e));
    }
    if (format != Report.Kind.TEXT
        && (format == Report.Kind.SHORT
            || format == Report.Kind.GITHUB
            || summary.checked() + summary.failed() == 0)) {
      terminal.tell(summary.describe());
    }
    if (showsNextSteps()) {
      boolean usual =
          rules.leastSeverity() == null
              && linter.configuration().setupOf(Path.of("-")).basis().leavesSeverityOpen();
      for (String line :
          new NextSteps(summary, fix ? 0 : fixable, usual, newFindings.hidesSome()).lines()) {
        terminal.tell(line);
      }
    }
    return summary;
  }

  private boolean showsNextSteps() {
    return format == Report.Kind.TEXT
        && terminal.showsProgress()
        && !files.paths.contains("-")
        && !newFindings.staged;
  }

  /** Whether the report applies, marks or counts the sure fixes. */
  private boolean usesSureFixes() {
    return fix || format == Report.Kind.JSON || showsNextSteps();
  }

  private List<PlacedFinding> place(Linter.Result result) {
    FileWalk.Found file = result.source().file();
    return result.findings().isEmpty()
        ? List.of()
        : PlacedFinding.all(
            format.isForService() ? ServicePaths.of(file) : file.name(),
            result.source().text(),
            result.findings());
  }

  /** If the file cannot be fixed, it adds why to the failures, and all findings still stand. */
  private static Linter.Fixed fixInPlace(FileContent source, Linter linter, List<String> failures)
      throws IOException {
    try {
      Linter.Fixed fixed = linter.fix(source);
      if (fixed.fixes() > 0) {
        fixed.result().source().replace(source);
      }
      return fixed;
    } catch (IOException e) {
      failures.add(source.file().name() + ": " + Problems.reason(e));
      return new Linter.Fixed(linter.check(source), 0);
    }
  }

  private Summary printPatch(FileBatch batch, FileWalk walk, Linter linter) throws IOException {
    Summary summary =
        batch.run(
            walk,
            linter,
            source -> {
              Linter.Fixed fixed = linter.fix(source);
              byte[] patch =
                  fixed.fixes() == 0
                      ? new byte[0]
                      : LineDiffs.patch(
                          patchName(source.file().path()),
                          source.bytes(),
                          fixed.result().source().bytes());
              Summary counts = new Summary(fixed.fixes(), 1, 0, 0, 0, fixed.result().hidden());
              return () -> {
                terminal.printRaw(patch);
                return counts;
              };
            });
    terminal.tell(
        summary.checked() == 0
            ? summary.describe()
            : "The patch mends "
                + Summary.count(summary.findings(), "finding")
                + "; "
                + Summary.count(summary.checked(), "file")
                + " checked.");
    return summary;
  }

  /** A patch goes to the file that a link leads to, and from the current folder. */
  private static String patchName(Path file) throws IOException {
    Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    return Path.of("").toRealPath().relativize(real).toString().replace(File.separatorChar, '/');
  }

  private Summary writeBaseline(Baseline baseline, FileBatch batch, FileWalk walk, Linter linter)
      throws IOException {
    Summary summary =
        batch.run(
            walk,
            linter,
            source -> {
              baseline.record(source.file().path(), source.text(), linter.check(source).findings());
              return () -> new Summary(0, 1, 0, 0, 0, 0);
            });
    terminal.tell(
        Printable.of(
            newBaseline
                + " holds "
                + Summary.count(baseline.write(), "finding")
                + "; "
                + Summary.count(summary.checked(), "file")
                + " checked."));
    return summary;
  }
}

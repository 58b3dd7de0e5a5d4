package dev.oiko.cli.explain;

import dev.oiko.cli.options.DeepOption;
import dev.oiko.cli.options.LanguageOptions;
import dev.oiko.cli.options.ReadingOptions;
import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.MisuseException;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.finding.Severity;
import dev.oiko.lint.FileContent;
import dev.oiko.lint.Linter;
import dev.oiko.markup.registry.Formats;
import dev.oiko.report.Printable;
import dev.oiko.report.Summary;
import dev.oiko.settings.Configuration;
import dev.oiko.settings.Setup;
import dev.oiko.text.LineIndex;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.RepositoryBounds;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = {
      "Shows how a file is read: its format, its settings and its prose.",
      "For a line, it adds the verdict on each word, and the findings that were silenced."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  oiko explain README.md", "  oiko explain README.md:12"})
public final class ExplainCommand implements Callable<Integer> {
  /** A column may follow, so that the place of a finding can be pasted as it is. */
  private static final Pattern WITH_LINE = Pattern.compile("(.+?):(\\d{1,9})(?::\\d+)?:?");

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE[:LINE]", description = "The file; - is standard input.")
  private String place = "";

  @Mixin private ReadingOptions reading = new ReadingOptions();
  @Mixin private DeepOption deep = new DeepOption();

  @Mixin private LanguageOptions language = new LanguageOptions();

  private int status = ExitStatus.CLEAN;

  public ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Matcher withLine = WITH_LINE.matcher(place);
    boolean hasLine = !new File(place).exists() && withLine.matches();
    Formats formats = reading.formats();
    Configuration configuration =
        language.configuration(terminal, reading, deep.setting(), List.of(), this::fail);
    Linter linter =
        new Linter(configuration, reading.of(terminal), Severity.HINT, null, false, null);
    FileContent content = read(hasLine ? withLine.group(1) : place, linter);
    LineIndex lines = LineIndex.of(content.text());
    int line = hasLine ? Integer.parseInt(withLine.group(2)) : 1;
    if (line < 1 || line > lines.lineCount()) {
      int count = (int) content.text().lines().count();
      throw new MisuseException(
          content.file().name()
              + " has no line "
              + line
              + ": it has "
              + Summary.count(count, "line"));
    }

    Setup setup = linter.setupOf(content);
    List<String> output = new ArrayList<>();
    output.add("file:       " + content.file().name());
    output.add(
        "format:     "
            + Optional.ofNullable(linter.reading().format())
                .or(() -> formats.nameFor(content.file().name(), content.text()))
                .orElse("not known, so read as plain text"));
    output.add("language:   " + setup.basis().language().tag());
    setup.checker().deepModel().ifPresent(folder -> output.add("deep model: " + folder));
    output.add("settings:   " + names(setup.sources().settingsFiles()));
    output.add("word lists: " + names(setup.sources().wordLists()));
    if (!content.file().isStandardInput()) {
      output.add(
          "in a walk:  "
              + reasonToSkip(content, formats, linter)
                  .map(reason -> "passed over, because " + reason)
                  .orElse("checked"));
    }
    ExplanationText text = new ExplanationText(linter.explain(content), lines);
    output.addAll(hasLine ? text.ofLine(line - 1) : text.ofFile());
    for (String each : output) {
      terminal.out().write(Printable.of(each) + "\n");
    }
    return status;
  }

  private void fail(String problem) {
    terminal.error(problem);
    status = ExitStatus.ERROR;
  }

  private static FileContent read(String name, Linter linter) throws IOException {
    try {
      FileWalk.Found file = new FileWalk.Found(name, Path.of(name), true);
      if (Files.isDirectory(file.path())) {
        throw new IOException("a folder; name a file");
      } else if (!file.isStandardInput()) {
        RepositoryBounds.requireNoEscape(file.path());
      }
      return linter.decode(file);
    } catch (IOException e) {
      throw new FileSystemException(name, null, Problems.reason(e));
    } catch (InvalidPathException e) {
      throw new FileSystemException(name, null, e.getReason());
    }
  }

  /** The walk starts from the current folder, or for a file outside it from its project's root. */
  private Optional<String> reasonToSkip(FileContent content, Formats formats, Linter linter)
      throws IOException {
    Configuration configuration = linter.configuration();
    Path file = content.file().path().toAbsolutePath().normalize();
    Path folder = file.resolveSibling("");
    Path here = Path.of("").toAbsolutePath();
    Path start = folder.startsWith(here) ? here : RepositoryBounds.rootOf(folder).orElse(folder);
    FileWalk walk =
        new FileWalk(
            formats,
            configuration::excludes,
            true,
            (path, e) -> fail(path + ": " + Problems.reason(e)));
    return walk.takingVendored(configuration::checksVendored)
        .reasonToSkip(start, file)
        .or(() -> linter.reasonToSkip(content, false));
  }

  private static String names(List<Path> files) {
    Path here = Path.of("").toAbsolutePath();
    return files.isEmpty()
        ? "none"
        : files.stream()
            .map(file -> (file.startsWith(here) ? here.relativize(file) : file).toString())
            .collect(Collectors.joining(", "));
  }
}

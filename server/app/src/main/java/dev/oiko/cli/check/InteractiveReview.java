package dev.oiko.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.cli.terminal.Terminal;
import dev.oiko.cli.terminal.Version;
import dev.oiko.finding.Finding;
import dev.oiko.lint.FileContent;
import dev.oiko.lint.Linter;
import dev.oiko.report.PlacedFinding;
import dev.oiko.report.Printable;
import dev.oiko.report.Report;
import dev.oiko.report.Summary;
import dev.oiko.settings.SettingsPaths;
import dev.oiko.settings.WordFile;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.Splicer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Goes through the findings with the user. A file is written when its last one has been answered.
 */
final class InteractiveReview {
  private final Terminal terminal;
  private final Linter linter;
  private final BufferedReader answers;
  private final Report report;
  private final Set<String> addedWords = new HashSet<>();
  private boolean quit;

  InteractiveReview(Terminal terminal, Linter linter) {
    this.terminal = terminal;
    this.linter = linter;
    this.answers = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    this.report = Report.Kind.TEXT.create(terminal.hasColour(), Version.number());
  }

  Summary run(FileBatch batch, FileWalk walk) throws IOException {
    Summary summary = batch.runInTurn(walk, linter, this::review, () -> quit);
    terminal.out().write(report.closing(summary));
    return summary;
  }

  private FileBatch.Outcome review(FileContent source) throws IOException {
    Linter.Result result = linter.check(source);
    List<Splicer.Edit> edits = new ArrayList<>();
    int left = 0;
    for (PlacedFinding placed :
        PlacedFinding.all(source.file().name(), source.text(), result.findings())) {
      Finding finding = placed.finding();
      boolean settled =
          (finding.isAboutAWord() && addedWords.contains(finding.text()))
              || (!edits.isEmpty() && edits.get(edits.size() - 1).end() > finding.start());
      left += settled || (!quit && ask(placed, source.file().path(), edits)) ? 0 : 1;
    }
    if (!edits.isEmpty()) {
      source.edited(edits).replace(source);
    }
    Summary counts = new Summary(left, 1, 0, 0, edits.size(), result.hidden());
    return () -> counts;
  }

  /** Whether the answer settles the finding. The end of the input quits. */
  private boolean ask(PlacedFinding placed, Path file, List<Splicer.Edit> edits)
      throws IOException {
    Finding finding = placed.finding();
    List<String> fixes = finding.suggestions();
    boolean listable = finding.isAboutAWord() && WordFile.canHold(finding.text());
    StringBuilder choices = new StringBuilder();
    for (int index = 0; index < fixes.size(); index++) {
      choices.append("[" + (index + 1) + "] " + Printable.of(fixes.get(index)) + "  ");
    }
    choices.append(listable ? "[a]dd the word  " : "").append("[s]kip  [q]uit: ");
    terminal.err().append('\n').append(report.render(List.of(placed)).stripTrailing()).append('\n');
    while (true) {
      terminal.err().append(choices).flush();
      String answer = Objects.requireNonNullElse(answers.readLine(), "q").strip();
      int number = answer.matches("[1-9]") ? Integer.parseInt(answer) : 0;
      if (number > 0 && number <= fixes.size()) {
        return edits.add(new Splicer.Edit(finding.start(), finding.end(), fixes.get(number - 1)));
      } else if (answer.equals("a") && listable && add(finding.text(), file)) {
        return true;
      } else if (answer.isEmpty() || answer.equals("s") || answer.equals("q")) {
        quit = answer.equals("q");
        return false;
      }
    }
  }

  private boolean add(String word, Path file) {
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    Path here = Path.of("").toAbsolutePath();
    try {
      WordFile.add(
          SettingsPaths.projectWords(
              SettingsPaths.guessRoot(folder.startsWith(here) ? here : folder)),
          List.of(word));
      return addedWords.add(word);
    } catch (IOException e) {
      terminal.error(Problems.describe(e));
      return false;
    }
  }
}

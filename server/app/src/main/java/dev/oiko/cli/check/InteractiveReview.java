package dev.oiko.cli.check;

import dev.oiko.cli.check.ReviewAnswers.Action;
import dev.oiko.cli.check.ReviewAnswers.Answer;
import dev.oiko.cli.check.ReviewAnswers.Question;
import dev.oiko.cli.terminal.Keyboard;
import dev.oiko.cli.terminal.Terminal;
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
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Goes through the findings with the user. A file is written when its last one has been answered,
 * and again if an answer is taken back. The words are added at the end.
 */
final class InteractiveReview {
  /** What is on the disk, and how many fixes are in it. */
  private record Saved(FileContent content, List<Splicer.Edit> edits) {}

  private final Terminal terminal;
  private final Linter linter;
  private final FileBatch batch;
  private final Report report;
  private final ReviewAnswers answers = new ReviewAnswers();

  /** By the content that was checked. */
  private final Map<FileContent, Saved> saved = new HashMap<>();

  /** The files that have been asked about since the last were written. */
  private final Set<FileContent> visited = new LinkedHashSet<>();

  private boolean quit;

  InteractiveReview(Terminal terminal, Linter linter, FileBatch batch) {
    this.terminal = terminal;
    this.linter = linter;
    this.batch = batch;
    this.report = Report.inContext(terminal.hasColour());
  }

  Summary run(FileWalk walk) throws IOException {
    try (Keyboard keyboard = new Keyboard(terminal)) {
      batch.runInTurn(walk, linter, source -> review(source, keyboard), () -> quit);
    } finally {
      answers.withAction(Action.ADD_WORD).forEach(this::addWord);
    }
    int fixed = saved.values().stream().mapToInt(file -> file.edits.size()).sum();
    int unwritten = Math.max(0, answers.withAction(Action.FIX).size() - fixed);
    Summary summary =
        batch.summary().plus(new Summary(answers.left() + unwritten, 0, 0, 0, fixed, 0));
    terminal.print(report.closing(summary));
    return summary;
  }

  private FileBatch.Outcome review(FileContent source, Keyboard keyboard) throws IOException {
    Linter.Result result = linter.check(source);
    for (PlacedFinding placed :
        PlacedFinding.all(source.file().name(), source.text(), result.findings())) {
      answers.add(new Question(source, placed));
      visited.add(source);
    }
    for (Optional<Question> next = answers.next();
        next.isPresent() && !quit;
        next = answers.next()) {
      // An undo may have led back, and what followed from the old answer may be in any file since.
      visited.addAll(saved.keySet());
      visited.add(next.get().source());
      ask(next.get(), keyboard);
    }
    visited.forEach(this::save);
    visited.clear();
    return () -> new Summary(0, 1, 0, 0, 0, result.hidden());
  }

  private void save(FileContent source) {
    List<Splicer.Edit> edits = answers.editsOf(source);
    Saved before = saved.getOrDefault(source, new Saved(source, List.of()));
    try {
      if (!edits.equals(before.edits)) {
        FileContent content = source.edited(edits);
        content.replace(before.content);
        saved.put(source, new Saved(content, edits));
      }
    } catch (IOException e) {
      batch.fail(source.file().name() + ": " + Problems.reason(e));
    }
  }

  /** Takes one answer, an undo or the wish to quit. The end of the input quits too. */
  private void ask(Question question, Keyboard keyboard) throws IOException {
    terminal.err().append('\n').append(report.render(List.of(question.placed())));
    while (true) {
      String key = keyboard.answer(choices(question.finding())).orElse("q");
      if (key.equals("q")) {
        quit = true;
        return;
      } else if (key.equals("u") && answers.canUndo()) {
        answers.undo();
        return;
      }
      Optional<Answer> answer = answer(key, question, keyboard);
      if (answer.isPresent()) {
        answers.give(answer.get());
        return;
      }
    }
  }

  private String choices(Finding finding) {
    List<String> fixes = finding.suggestions();
    StringBuilder choices = new StringBuilder();
    for (int index = 0; index < fixes.size(); index++) {
      choices.append("[" + (index + 1) + "] " + Printable.of(fixes.get(index)) + "  ");
    }
    choices.append("[t]ype a fix  [s]kip\n");
    if (finding.isAboutAWord()) {
      choices
          .append("Everywhere: ")
          .append(fixes.isEmpty() ? "" : "[F]ix as 1  ")
          .append("[T]ype  [S]kip  ");
      choices.append(isListable(finding) ? "[a]dd the word  " : "").append("|  ");
    }
    return choices.append(answers.canUndo() ? "[u]ndo  " : "").append("[q]uit: ").toString();
  }

  /** Nothing, if the key means nothing for this finding. */
  private static Optional<Answer> answer(String key, Question question, Keyboard keyboard)
      throws IOException {
    Finding finding = question.finding();
    boolean everywhere = Set.of("F", "T", "S", "a").contains(key);
    if (everywhere && !finding.isAboutAWord()) {
      return Optional.empty();
    }
    Optional<String> fix = Optional.empty();
    if (key.matches("[sS]?")) {
      return Optional.of(new Answer(question, Action.SKIP, "", everywhere));
    } else if (key.equals("a") && isListable(finding)) {
      return Optional.of(new Answer(question, Action.ADD_WORD, "", true));
    } else if (key.matches("[tT]")) {
      fix = Optional.of(keyboard.line("Write instead: ")).filter(typed -> !typed.isEmpty());
    } else if (key.matches("[1-9F]")) {
      fix =
          finding.suggestions().stream().skip(everywhere ? 0 : Long.parseLong(key) - 1).findFirst();
    }
    return fix.map(text -> new Answer(question, Action.FIX, text, everywhere));
  }

  private static boolean isListable(Finding finding) {
    return finding.isAboutAWord() && WordFile.canHold(finding.text());
  }

  private void addWord(Question question) {
    Path folder = question.source().file().path().toAbsolutePath().normalize().resolveSibling("");
    Path here = Path.of("").toAbsolutePath();
    try {
      WordFile.add(
          SettingsPaths.projectWords(
              SettingsPaths.guessRoot(folder.startsWith(here) ? here : folder)),
          List.of(question.finding().text()));
    } catch (IOException e) {
      batch.fail("“" + question.finding().text() + "” is not added: " + Problems.describe(e));
    }
  }
}

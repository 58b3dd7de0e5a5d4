package dev.oiko.training.verdict;

import dev.oiko.finding.Finding;
import dev.oiko.lint.FileContent;
import dev.oiko.workspace.FileWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs the whole checker on one fold of the projects. It writes a row for each {@code spelling}
 * warning: the project, the word, its first suggestion, and whether that is sure.
 */
public final class FlagWords {
  private FlagWords() {}

  /** Takes the folder of the projects, the number of the fold, and the table to write. */
  public static void main(String[] args) throws IOException {
    List<String> rows = new ArrayList<>();
    for (Project project : Project.allIn(Path.of(args[0]))) {
      if (Project.foldOf(project.name()) == Integer.parseInt(args[1])) {
        for (FileWalk.Found file : project.files()) {
          Optional<FileContent> content = project.read(file);
          if (content.isPresent()) {
            project.linter().check(content.get()).findings().stream()
                .filter(finding -> finding.rule().equals(Finding.SPELLING))
                .forEach(finding -> rows.add(row(project, finding)));
          }
        }
      }
    }
    Files.write(Path.of(args[2]), rows);
  }

  private static String row(Project project, Finding finding) {
    String first = finding.suggestions().stream().findFirst().orElse("");
    return String.join(
        "\t",
        project.name(),
        Labels.plain(finding.text()),
        Labels.plain(first),
        String.valueOf(finding.isSure()));
  }
}

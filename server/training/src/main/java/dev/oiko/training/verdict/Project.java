package dev.oiko.training.verdict;

import dev.oiko.finding.Severity;
import dev.oiko.lint.FileContent;
import dev.oiko.lint.Linter;
import dev.oiko.settings.Configuration;
import dev.oiko.settings.LanguagesAndFormats;
import dev.oiko.settings.Settings;
import dev.oiko.workspace.FileWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A repository's files, as {@code oiko check} meets them on a first run. */
record Project(Path root, Linter linter) {
  static final int FOLDS = 4;

  /** Takes a folder with a subfolder for each. */
  static List<Project> allIn(Path folder) throws IOException {
    LanguagesAndFormats installed = new LanguagesAndFormats();
    List<Project> projects = new ArrayList<>();
    try (Stream<Path> roots = Files.list(folder.toRealPath())) {
      for (Path root : roots.filter(Files::isDirectory).sorted().toList()) {
        Configuration none =
            new Configuration(
                installed,
                root.resolve("no settings"),
                Settings.NONE,
                Settings.NONE,
                System.err::println,
                note -> {});
        projects.add(new Project(root, Linter.of(none, Severity.WARNING)));
      }
    }
    return projects;
  }

  /** It depends on the name alone, so it stays when other projects are added. */
  static int foldOf(String name) {
    return Math.floorMod(name.hashCode() >> 3, FOLDS);
  }

  String name() {
    return root.getFileName().toString();
  }

  List<FileWalk.Found> files() throws IOException {
    FileWalk walk =
        new FileWalk(
            linter.configuration().setupOf(root).formats(), path -> false, true, (path, e) -> {});
    walk.add(root);
    return List.copyOf(walk.files());
  }

  Optional<FileContent> read(FileWalk.Found file) {
    try {
      return linter.read(file);
    } catch (IOException e) {
      System.err.println("left out: " + file.name() + ": " + e.getMessage());
      return Optional.empty();
    }
  }
}

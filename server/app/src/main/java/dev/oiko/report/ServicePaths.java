package dev.oiko.report;

import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.RepositoryBounds;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Names files as CI services do: from the root of the checkout, wherever the run started. */
public final class ServicePaths {
  private ServicePaths() {}

  /** A file that is in no checkout keeps the name that it was found by. */
  public static String of(FileWalk.Found file) {
    if (file.isStandardInput()) {
      return file.name();
    }
    Path absolute = file.path().toAbsolutePath();
    Path folder = RepositoryBounds.realPath(absolute.resolveSibling(""));
    Path here = RepositoryBounds.realPath(Path.of(""));
    return Stream.of(
            RepositoryBounds.rootOf(here),
            RepositoryBounds.rootOf(folder),
            // A checkout that was unpacked from an archive has no .git.
            variable("GITHUB_WORKSPACE"),
            variable("CI_PROJECT_DIR"),
            Optional.of(here))
        .flatMap(Optional::stream)
        .filter(folder::startsWith)
        .findFirst()
        .map(
            root ->
                root.relativize(folder.resolve(absolute.getFileName()))
                    .toString()
                    .replace(File.separatorChar, '/'))
        .orElse(file.name());
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name))
        .filter(value -> !value.isEmpty())
        .map(value -> RepositoryBounds.realPath(Path.of(value)));
  }
}

package dev.oiko.workspace;

import java.io.File;
import java.nio.file.Path;

/** Names a file as its project does, so that the folders above the project do not count. */
public final class ProjectPaths {
  private ProjectPaths() {}

  /**
   * The path, with slashes, from the root of the file's repository; without one, from the current
   * folder; and if the file is not under that, its name alone.
   */
  public static String of(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return rootOf(absolute).relativize(absolute).toString().replace(File.separatorChar, '/');
  }

  /** The folder that {@link #of} counts from, for an absolute path. */
  public static Path rootOf(Path file) {
    Path folder = file.resolveSibling("");
    Path current = Path.of("").toAbsolutePath();
    return RepositoryBounds.rootOf(folder).orElse(folder.startsWith(current) ? current : folder);
  }
}

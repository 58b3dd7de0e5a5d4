package dev.oiko.settings;

import dev.oiko.workspace.RepositoryBounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a project's and a user's settings and words are kept. */
public final class SettingsPaths {
  static final String PROJECT_SETTINGS = ".oiko.json";
  static final String PROJECT_WORDS = ".oiko-words.txt";

  /**
   * A file to write to.
   *
   * @param project the folder that it must not lead out of; null for a user's own file
   */
  public record Target(Path file, @Nullable Path project) {
    /** Makes the file's folder if it is missing, and throws if the file must not be written. */
    void prepare() throws IOException {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        SettingsFiles.requireUsable(file, project);
      } else if (!Files.isDirectory(file.resolveSibling(""))) {
        Files.createDirectories(file.resolveSibling(""));
      }
    }
  }

  private SettingsPaths() {}

  /** Takes the platform's configuration folder. */
  public static Target userSettings(Path configuration) {
    return new Target(configuration.resolve("oiko/config.json"), null);
  }

  public static Target userWords(Path configuration) {
    return new Target(configuration.resolve("oiko/words.txt"), null);
  }

  public static Target projectWords(Path root) {
    return new Target(root.resolve(PROJECT_WORDS), boundary(root));
  }

  /** The settings file that holds in a folder, or else a new one in the root. */
  public static Target projectSettings(Path folder, Path root) {
    Path owner = nearestWith(folder, PROJECT_SETTINGS).orElse(root);
    return new Target(owner.resolve(PROJECT_SETTINGS), boundary(owner));
  }

  /** The root of the project that an absolute folder seems to be in, or else the folder itself. */
  public static Path guessRoot(Path folder) {
    return nearestWith(folder, PROJECT_WORDS, PROJECT_SETTINGS, ".git", ".hg").orElse(folder);
  }

  /**
   * The folder that the files named by a folder's settings must be in: its repository, or itself.
   */
  static Path boundary(Path folder) {
    return RepositoryBounds.rootOf(folder).orElse(folder);
  }

  private static Optional<Path> nearestWith(Path folder, String... names) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .filter(above -> Stream.of(names).anyMatch(name -> Files.exists(above.resolve(name))))
        .findFirst();
  }
}

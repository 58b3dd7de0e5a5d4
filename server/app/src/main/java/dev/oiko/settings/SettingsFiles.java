package dev.oiko.settings;

import dev.oiko.workspace.Problems;
import dev.oiko.workspace.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the files that settings come from, and can tell later whether any of them has changed. */
final class SettingsFiles {
  static final int MAX_BYTES = 16 << 20;

  /** As deep as {@code 5/mor-standard/mor.vfst}. */
  private static final int DICTIONARY_DEPTH = 3;

  /** All zeros for a file that is missing. */
  private record Stamp(long modified, long length) {
    static Stamp of(Path path) {
      File file = path.toFile();
      long modified = file.lastModified();
      return new Stamp(modified, modified == 0 ? 0 : file.length());
    }
  }

  private final Map<Path, Stamp> seen = new ConcurrentHashMap<>();
  private final Consumer<String> problems;

  SettingsFiles(Consumer<String> problems) {
    this.problems = problems;
  }

  boolean exists(Path file) {
    return seen.computeIfAbsent(file, Stamp::of).modified != 0 || file.toFile().exists();
  }

  /**
   * The text of a file; nothing if it is missing, or if it cannot be read, which is reported.
   *
   * @param project the folder that it must really be in, if a project names it
   */
  Optional<String> read(Path file, @Nullable Path project) {
    try {
      return exists(file)
          ? Optional.of(TextFiles.decode(bytes(file, project), null))
          : Optional.empty();
    } catch (IOException e) {
      problems.accept(file + ": " + Problems.reason(e));
      return Optional.empty();
    }
  }

  /** The content of a file that exists. */
  static byte[] bytes(Path file, @Nullable Path project) throws IOException {
    requireUsable(file, project);
    return Files.readAllBytes(file);
  }

  /** A cloned project is not trusted, so its files may not lead to others, or to a device. */
  static void requireUsable(Path file, @Nullable Path project) throws IOException {
    requireInside(file, project);
    String reason = null;
    if (!Files.isRegularFile(file)) {
      reason = "not a regular file";
    } else if (Files.size(file) > MAX_BYTES) {
      reason = "larger than the limit of " + (MAX_BYTES >> 20) + " MB";
    }
    if (reason != null) {
      throw new FileSystemException(file.toString(), null, reason);
    }
  }

  /** Whether a folder of dictionaries that a project names is its own. If not, that is reported. */
  boolean isWhollyInside(Path folder, Path project) {
    if (!exists(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.walk(folder, DICTIONARY_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      for (Iterator<Path> each = files.iterator(); each.hasNext(); ) {
        requireInside(each.next(), project);
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      problems.accept(Problems.describe(e));
      return false;
    }
  }

  private static void requireInside(Path file, @Nullable Path project) throws IOException {
    if (project != null && !file.toRealPath().startsWith(project.toRealPath())) {
      throw new FileSystemException(file.toString(), null, "it is outside the project, " + project);
    }
  }

  /** Whether a file that was read, or looked for in vain, has changed since. */
  boolean haveChanged() {
    return seen.entrySet().stream()
        .anyMatch(file -> !Stamp.of(file.getKey()).equals(file.getValue()));
  }
}

package dev.oiko.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.check.Formats;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Finds the files to check under the paths that a user gave. */
public final class FileWalk extends SimpleFileVisitor<Path> {
  /**
   * A file to check.
   *
   * @param named whether the user gave it; if not, its content may yet rule it out
   */
  public record Found(Path path, boolean named) {}

  private static final Set<String> SKIPPED_FOLDERS = Set.of(".git", ".hg", ".svn", "node_modules");

  private final SortedMap<String, Found> files = new TreeMap<>();
  private final Formats formats;
  private final Predicate<Path> excluded;
  private final BiConsumer<Path, IOException> onError;

  /** A walk that tells {@code onError} of each path that it cannot read, and goes on. */
  public FileWalk(
      Formats formats, Predicate<Path> excluded, BiConsumer<Path, IOException> onError) {
    this.excluded = excluded;
    this.formats = formats;
    this.onError = onError;
  }

  /** Adds a file of any kind, or the files of known formats under a folder. */
  public void add(Path path) {
    try {
      if (Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
        // The dot makes the walk enter a folder that is given through a symlink.
        Files.walkFileTree(path.resolve("."), this);
      } else if (!excluded.test(path)) {
        files.put(nameOf(path), new Found(path, true));
      }
    } catch (IOException e) {
      onError.accept(path, e);
    }
  }

  /** The files that were found, each once, by the name to report them under. */
  public SortedMap<String, Found> files() {
    return files;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    boolean skipped =
        SKIPPED_FOLDERS.contains(String.valueOf(folder.getFileName())) || excluded.test(folder);
    return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    String name = file.getFileName().toString();
    if (attributes.isRegularFile()
        && !GeneratedFiles.hasGeneratedName(name)
        && (formats.knowsName(name) || (name.indexOf('.') < 0 && hasShebang(file)))
        && !excluded.test(file)) {
      files.putIfAbsent(nameOf(file), new Found(file, false));
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    onError.accept(file.normalize(), e);
    return FileVisitResult.CONTINUE;
  }

  private boolean hasShebang(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return formats.find("", "", new String(in.readNBytes(200), UTF_8)).isPresent();
    } catch (IOException e) {
      onError.accept(file.normalize(), e);
      return false;
    }
  }

  private static String nameOf(Path file) {
    return file.normalize().toString().replace(File.separatorChar, '/');
  }
}

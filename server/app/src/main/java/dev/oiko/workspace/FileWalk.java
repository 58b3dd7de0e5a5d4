package dev.oiko.workspace;

import dev.oiko.check.Formats;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Finds the files to check under the paths that a user gave. */
public final class FileWalk extends SimpleFileVisitor<Path> {
  private static final Set<String> SKIPPED_FOLDERS = Set.of(".git", ".hg", ".svn", "node_modules");

  private final SortedMap<String, Path> files = new TreeMap<>();
  private final BiConsumer<Path, IOException> onError;

  /** A walk that tells {@code onError} of each path that it cannot read, and goes on. */
  public FileWalk(BiConsumer<Path, IOException> onError) {
    this.onError = onError;
  }

  /** Adds a file of any kind, or the files of known formats under a folder. */
  public void add(Path path) {
    try {
      if (Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
        // The dot makes the walk enter a folder that is given through a symlink.
        Files.walkFileTree(path.resolve("."), this);
      } else {
        found(path);
      }
    } catch (IOException e) {
      onError.accept(path, e);
    }
  }

  /** The files that were found, each once, by the name to report them under. */
  public SortedMap<String, Path> files() {
    return files;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    boolean skipped = SKIPPED_FOLDERS.contains(String.valueOf(folder.getFileName()));
    return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (attributes.isRegularFile() && Formats.find("", file.getFileName().toString()).isPresent()) {
      found(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException e) {
    onError.accept(file.normalize(), e);
    return FileVisitResult.CONTINUE;
  }

  private void found(Path file) {
    files.put(file.normalize().toString().replace(File.separatorChar, '/'), file);
  }
}

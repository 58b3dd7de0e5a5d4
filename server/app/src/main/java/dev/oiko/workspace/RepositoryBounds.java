package dev.oiko.workspace;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** A cloned repository is not trusted, so its links may not lead a run out of it. */
public final class RepositoryBounds {
  private RepositoryBounds() {}

  /** The root of the repository that an absolute folder is in. */
  public static Optional<Path> rootOf(Path folder) {
    Path root = folder;
    while (root != null
        && !Files.exists(root.resolve(".git"))
        && !Files.exists(root.resolve(".hg"))) {
      root = root.getParent();
    }
    return Optional.ofNullable(root);
  }

  /** The absolute path without links, as far as it exists. */
  public static Path realPath(Path file) {
    Path path = file.toAbsolutePath();
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path parent = path.getParent();
      return parent == null ? path : realPath(parent).resolve(path.getFileName()).normalize();
    }
  }

  /** Throws if a link on the way to a file leads out of the repository that holds the link. */
  public static void requireNoEscape(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    Path real;
    try {
      real = path.toRealPath();
    } catch (NoSuchFileException e) {
      // A pipe such as /dev/stdin has no real path.
      real = path.getFileSystem().getRootDirectories().iterator().next();
    }
    for (Path step = path;
        !real.equals(path) && step.getParent() != null;
        step = step.getParent()) {
      Optional<Path> root =
          Files.isSymbolicLink(step) ? rootOf(step.getParent().toRealPath()) : Optional.empty();
      if (root.isPresent() && !real.startsWith(root.get())) {
        throw new FileSystemException(
            file.toString(),
            null,
            "a link that leads out of its repository; name its target instead");
      }
    }
  }
}

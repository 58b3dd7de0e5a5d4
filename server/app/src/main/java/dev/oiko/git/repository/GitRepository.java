package dev.oiko.git.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A repository with a working tree, for reading. Names are paths from its root, with slashes. It is
 * thread-safe.
 */
public interface GitRepository extends AutoCloseable {
  /**
   * How a file differs from a commit.
   *
   * @param earlier the blob that it had there, under this name or another; null for a new file
   * @param staged its blob in the index; null if that has none, as during a conflict
   */
  record Change(@Nullable String earlier, @Nullable String staged) {}

  /**
   * The regular files that may differ from a commit. Untracked files are not among them.
   *
   * @param removed the blobs of the files that are gone, by their names
   * @param pairsRenames whether a tracked file that was renamed has its earlier blob
   */
  record Diff(Map<String, Change> changed, Map<String, String> removed, boolean pairsRenames) {}

  /** The repository that an absolute folder is in. It throws if there is none. */
  static GitRepository around(Path folder) throws IOException {
    Optional<GitProgram> git = GitProgram.at(folder);
    return git.isPresent() ? new InstalledGit(git.get()) : BuiltInGit.around(folder);
  }

  /** Whether a folder may be in a repository. It starts no program, and errs towards yes. */
  static boolean mayBeAround(Path folder) {
    return GitProgram.isRedirected() || markedRoot(folder).isPresent();
  }

  /** The nearest of an absolute path and the folders above it that holds a {@code .git}. */
  static Optional<Path> markedRoot(Path path) {
    Path root = path;
    while (root != null && !Files.exists(root.resolve(".git"))) {
      root = root.getParent();
    }
    return Optional.ofNullable(root);
  }

  /** The real path of the working tree. */
  Path root();

  GitSettings settings() throws IOException;

  /** The repository's {@code info/exclude}, which need not exist. */
  Path excludeFile();

  /** The names in the index. */
  NavigableSet<String> tracked() throws IOException;

  boolean isRevision(String text) throws IOException;

  /** The working tree against the last commit that {@code HEAD} shares with a revision. */
  Diff diffSince(String revision) throws IOException;

  /** The index against {@code HEAD}. */
  Diff diffStaged() throws IOException;

  /** A blob's content, or as much of it as the limit allows. */
  byte[] blob(String id, int maxBytes) throws IOException;

  @Override
  void close();
}

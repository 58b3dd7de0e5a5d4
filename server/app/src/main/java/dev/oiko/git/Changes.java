package dev.oiko.git;

import dev.oiko.git.repository.GitRepository;
import dev.oiko.workspace.RepositoryBounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How files differ from a commit. Each path that the user names brings its own repository, and
 * others that lie within those are left out, as Git leaves them. It is thread-safe.
 */
public final class Changes implements AutoCloseable {
  private interface Comparison {
    GitRepository.Diff of(GitRepository repository) throws IOException;
  }

  private final List<GitRepository> opened = new ArrayList<>();
  private final Map<Path, RepositoryChanges> byRoot = new HashMap<>();

  private Changes(List<Path> paths, Comparison comparison) throws IOException {
    Set<Optional<Path>> seen = new HashSet<>();
    for (Path path : paths) {
      Path folder = folderOf(path);
      if (seen.add(GitRepository.markedRoot(folder))) {
        GitRepository repository = GitRepository.around(folder);
        opened.add(repository);
        byRoot.put(repository.root(), new RepositoryChanges(repository, comparison.of(repository)));
      }
    }
  }

  /** The working tree against the last commit that it shares with a revision. */
  public static Changes since(String revision, List<Path> paths) throws IOException {
    return new Changes(paths, repository -> repository.diffSince(revision));
  }

  /** The index against {@code HEAD}. */
  public static Changes staged(List<Path> paths) throws IOException {
    return new Changes(paths, GitRepository::diffStaged);
  }

  /** Whether the repository around the path knows the revision. */
  public static boolean isRevision(String text, Path path) throws IOException {
    try (GitRepository repository = GitRepository.around(folderOf(path))) {
      return repository.isRevision(text);
    }
  }

  /** The nearest folder that exists, as a real path. */
  private static Path folderOf(Path path) {
    Path folder = RepositoryBounds.realPath(path);
    while (!Files.isDirectory(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** The real paths of the files whose staged content is new. They need not be on the disk. */
  public List<Path> stagedFiles() throws IOException {
    try {
      return byRoot.entrySet().stream()
          .flatMap(each -> each.getValue().names().stream().map(each.getKey()::resolve))
          .toList();
    } catch (InvalidPathException e) {
      throw new IOException(
          "the name of the staged file "
              + e.getInput()
              + " cannot be used here; on Unix, choose a UTF-8 locale",
          e);
    }
  }

  /** False only if Git knows that the file has nothing new, so that it need not be read. */
  public boolean mayBeNew(Path file) throws IOException {
    Path real = locate(file);
    return changesOf(real).mayBeNew(real);
  }

  public byte[] stagedContent(Path file) throws IOException {
    Path real = locate(file);
    return changesOf(real).stagedContent(real);
  }

  /** The content that a file had, under this name or another; empty for a new file. */
  public byte[] earlierContent(Path file, byte[] current) throws IOException {
    Path real = locate(file);
    return changesOf(real).earlierContent(real, current);
  }

  /** A link stands for its target, unless Git has a regular file of that name. */
  private Path locate(Path file) {
    Path path = file.toAbsolutePath().normalize();
    Path inRealFolder =
        RepositoryBounds.realPath(path.resolveSibling("")).resolve(path.getFileName());
    boolean isKnown =
        byRoot.entrySet().stream()
            .anyMatch(
                each ->
                    inRealFolder.startsWith(each.getKey())
                        && each.getValue().hasChanged(inRealFolder));
    return isKnown ? inRealFolder : RepositoryBounds.realPath(path);
  }

  private RepositoryChanges changesOf(Path file) throws IOException {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      RepositoryChanges changes = byRoot.get(folder);
      if (changes != null) {
        return changes;
      }
    }
    throw new IOException("it is outside Git's working tree");
  }

  @Override
  public void close() {
    opened.forEach(GitRepository::close);
  }
}

package dev.oiko.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.oiko.workspace.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** How files differ from a commit. It is thread-safe. */
public final class Changes implements AutoCloseable {
  /** A new file is compared with this many removed ones, in case it was moved and edited. */
  private static final int MAX_RENAME_CANDIDATES = 50;

  private final Repository repository;
  private final Path root;
  private final Map<String, ObjectId> base = new TreeMap<>();
  private final Map<String, ObjectId> staged = new TreeMap<>();
  private final Map<String, ObjectId> removed = new TreeMap<>();

  private Changes(Path folder) throws IOException {
    repository = Repositories.around(folder);
    root = repository.getWorkTree().toPath().toRealPath();
  }

  /** The working tree against the last commit that it shares with a revision. */
  public static Changes since(String revision, Path folder) throws IOException {
    Changes changes = new Changes(folder);
    changes.readBase(revision);
    changes.noteRemoved(
        path -> Files.exists(changes.root.resolve(path), LinkOption.NOFOLLOW_LINKS));
    return changes;
  }

  /** The index against {@code HEAD}. */
  public static Changes staged(Path folder) throws IOException {
    Changes changes = new Changes(folder);
    changes.readBase(Constants.HEAD);
    DirCache index = changes.repository.readDirCache();
    for (int number = 0; number < index.getEntryCount(); number++) {
      DirCacheEntry entry = index.getEntry(number);
      if (isFile(entry.getRawMode()) && entry.isMerged() && !entry.isIntentToAdd()) {
        changes.staged.put(entry.getPathString(), entry.getObjectId());
      }
    }
    changes.noteRemoved(changes.staged::containsKey);
    changes
        .staged
        .entrySet()
        .removeIf(file -> file.getValue().equals(changes.base.get(file.getKey())));
    return changes;
  }

  /** Whether the repository around the folder knows the revision. */
  public static boolean isRevision(String text, Path folder) throws IOException {
    try (Repository repository = Repositories.around(folder)) {
      return resolve(repository, text) != null;
    }
  }

  private static @Nullable ObjectId resolve(Repository repository, String revision)
      throws IOException {
    try {
      return repository.resolve(revision + "^{commit}");
    } catch (RevisionSyntaxException e) {
      return null;
    }
  }

  private void readBase(String revision) throws IOException {
    ObjectId head = resolve(repository, Constants.HEAD);
    ObjectId other = resolve(repository, revision);
    if (other == null && !revision.equals(Constants.HEAD)) {
      throw new IOException("Git knows no revision '" + revision + "'; in CI, fetch it first");
    }
    if (head == null || other == null) {
      return;
    }
    try (RevWalk commits = new RevWalk(repository);
        TreeWalk files = new TreeWalk(repository)) {
      commits.setRevFilter(RevFilter.MERGE_BASE);
      commits.markStart(List.of(commits.parseCommit(head), commits.parseCommit(other)));
      RevCommit shared = commits.next();
      if (shared == null) {
        throw new IOException(
            "HEAD and '"
                + revision
                + "' share no commit; if the clone is shallow, fetch more of its history");
      }
      files.addTree(shared.getTree());
      files.setRecursive(true);
      while (files.next()) {
        if (isFile(files.getRawMode(0))) {
          base.put(files.getPathString(), files.getObjectId(0));
        }
      }
    }
  }

  private static boolean isFile(int mode) {
    return (mode & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
  }

  private void noteRemoved(Predicate<String> remains) {
    base.forEach(
        (path, blob) -> {
          if (!remains.test(path)) {
            removed.put(path, blob);
          }
        });
  }

  /** The absolute paths of the files whose staged content is new. */
  public List<Path> stagedFiles() {
    return staged.keySet().stream().map(root::resolve).toList();
  }

  public byte[] stagedContent(Path file) throws IOException {
    return read(requireNonNull(staged.get(nameOf(file))));
  }

  /** The content that a file had, under this name or another; empty for a new file. */
  public byte[] earlierContent(Path file, byte[] current) throws IOException {
    String name = nameOf(file);
    ObjectId own = base.get(name);
    if (own == null && removed.isEmpty()) {
      return new byte[0];
    }
    ObjectId id;
    try (ObjectInserter.Formatter hasher = new ObjectInserter.Formatter()) {
      id = hasher.idFor(Constants.OBJ_BLOB, current);
    }
    if (own == null ? removed.containsValue(id) : own.equals(id)) {
      return current;
    }
    return own != null ? read(own) : mostAlike(name, current);
  }

  /** The removed file that has most of the content's lines, if one has half of them. */
  private byte[] mostAlike(String name, byte[] current) throws IOException {
    String fileName = name.substring(name.lastIndexOf('/') + 1);
    Set<String> lines =
        new String(current, ISO_8859_1)
            .lines()
            .filter(line -> !line.isBlank())
            .collect(Collectors.toSet());
    List<String> candidates =
        removed.keySet().stream()
            .sorted(Comparator.comparing(path -> !path.endsWith(fileName)))
            .limit(MAX_RENAME_CANDIDATES)
            .toList();
    byte[] best = new byte[0];
    long most = (lines.size() - 1L) / 2;
    for (String candidate : candidates) {
      ObjectLoader blob = repository.open(requireNonNull(removed.get(candidate)));
      byte[] content =
          blob.getSize() > 4L * current.length ? new byte[0] : blob.getBytes(Integer.MAX_VALUE);
      long shared =
          new String(content, ISO_8859_1).lines().distinct().filter(lines::contains).count();
      if (shared > most) {
        most = shared;
        best = content;
      }
    }
    return best;
  }

  private byte[] read(ObjectId id) throws IOException {
    ObjectLoader blob = repository.open(id);
    TextFiles.requireWithin(blob.getSize(), TextFiles.MAX_BYTES);
    return blob.getCachedBytes(TextFiles.MAX_BYTES);
  }

  private String nameOf(Path file) throws IOException {
    Path path = file.toAbsolutePath().normalize();
    return root.relativize(path.startsWith(root) || !Files.exists(path) ? path : path.toRealPath())
        .toString()
        .replace(File.separatorChar, '/');
  }

  @Override
  public void close() {
    repository.close();
  }
}

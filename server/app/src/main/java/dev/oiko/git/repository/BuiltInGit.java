package dev.oiko.git.repository;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** A repository as JGit sees it, for machines without Git. It reads only the usual kinds. */
final class BuiltInGit implements GitRepository {
  private final Repository repository;
  private final Path root;

  private BuiltInGit(Repository repository) throws IOException {
    this.repository = repository;
    this.root = repository.getWorkTree().toPath().toRealPath();
  }

  static GitRepository around(Path folder) throws IOException {
    return new BuiltInGit(JGitSetup.around(folder.toRealPath()));
  }

  @Override
  public Path root() {
    return root;
  }

  @Override
  public GitSettings settings() {
    Map<String, String> values = new HashMap<>();
    for (String name : List.of("excludesfile", "ignorecase")) {
      Optional.ofNullable(repository.getConfig().getString("core", null, name))
          .ifPresent(value -> values.put("core." + name, value));
    }
    return new GitSettings(values);
  }

  @Override
  public Path excludeFile() {
    return repository.getCommonDirectory().toPath().resolve("info/exclude");
  }

  @Override
  public NavigableSet<String> tracked() throws IOException {
    return index().stream()
        .map(DirCacheEntry::getPathString)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private List<DirCacheEntry> index() throws IOException {
    try {
      if (repository.getConfig().getString("extensions", null, "objectformat") != null) {
        throw new IOException("the repository uses SHA-256");
      }
      DirCache index = repository.readDirCache();
      return IntStream.range(0, index.getEntryCount()).mapToObj(index::getEntry).toList();
    } catch (IOException e) {
      throw new IOException(
          "install Git to read this repository: its index is sparse, split or damaged, or it uses SHA-256",
          e);
    }
  }

  @Override
  public boolean isRevision(String text) throws IOException {
    return resolve(text) != null;
  }

  private @Nullable ObjectId resolve(String revision) throws IOException {
    try {
      return repository.resolve(revision + "^{commit}");
    } catch (RevisionSyntaxException e) {
      return null;
    }
  }

  @Override
  public Diff diffSince(String revision) throws IOException {
    return diff(revision, false);
  }

  @Override
  public Diff diffStaged() throws IOException {
    return diff(Revisions.HEAD, true);
  }

  /** Any file on the disk may differ. One that was renamed counts as removed and new. */
  private Diff diff(String revision, boolean staged) throws IOException {
    List<DirCacheEntry> index = index();
    Map<String, String> base = filesAtBase(revision);
    Diff diff = new Diff(new TreeMap<>(), new TreeMap<>(base), false);
    for (DirCacheEntry entry : index) {
      String name = entry.getPathString();
      Change change =
          new Change(base.get(name), entry.isMerged() ? entry.getObjectId().name() : null);
      if (staged || new File(root.toFile(), name).exists()) {
        diff.removed().remove(name);
      }
      boolean same = staged && change.staged() != null && change.staged().equals(change.earlier());
      if (isFile(entry.getRawMode()) && !same) {
        diff.changed().put(name, change);
      }
    }
    return diff;
  }

  private Map<String, String> filesAtBase(String revision) throws IOException {
    ObjectId head = resolve(Revisions.HEAD);
    ObjectId other = resolve(revision);
    if (other == null && !revision.equals(Revisions.HEAD)) {
      throw Revisions.unknown(revision);
    } else if (head == null || other == null) {
      return Map.of();
    }
    try (RevWalk commits = new RevWalk(repository);
        TreeWalk files = new TreeWalk(repository)) {
      commits.setRevFilter(RevFilter.MERGE_BASE);
      commits.markStart(List.of(commits.parseCommit(head), commits.parseCommit(other)));
      RevCommit shared = commits.next();
      if (shared == null) {
        throw Revisions.unrelated(revision);
      }
      files.addTree(shared.getTree());
      files.setRecursive(true);
      Map<String, String> blobs = new HashMap<>();
      while (files.next()) {
        if (isFile(files.getRawMode(0))) {
          blobs.put(files.getPathString(), files.getObjectId(0).name());
        }
      }
      return blobs;
    }
  }

  private static boolean isFile(int mode) {
    return (mode & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
  }

  @Override
  public byte[] blob(String id, int maxBytes) throws IOException {
    try (InputStream in = repository.open(ObjectId.fromString(id)).openStream()) {
      return in.readNBytes(maxBytes);
    } catch (MissingObjectException e) {
      throw new IOException("its earlier version is missing, as in a partial clone", e);
    }
  }

  @Override
  public void close() {
    repository.close();
  }
}

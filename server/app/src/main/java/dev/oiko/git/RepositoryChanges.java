package dev.oiko.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.oiko.git.repository.GitRepository;
import dev.oiko.workspace.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectInserter;

/** How the files of one repository differ from a commit. It is thread-safe. */
final class RepositoryChanges {
  /** A new file is compared with this many removed ones, in case it was moved and edited. */
  private static final int MAX_RENAME_CANDIDATES = 50;

  /** Of a removed file, this much is compared. */
  private static final int MAX_RENAMED_BYTES = 4 << 20;

  private final GitRepository repository;
  private final GitRepository.Diff diff;
  private final Set<String> tracked;

  /** The start of each removed file that has been read, by its blob. */
  private final Cache<String, byte[]> removedContents =
      CacheBuilder.newBuilder()
          .maximumWeight(TextFiles.MAX_BYTES)
          .<String, byte[]>weigher((id, content) -> content.length)
          .build();

  RepositoryChanges(GitRepository repository, GitRepository.Diff diff) throws IOException {
    this.repository = repository;
    this.diff = diff;
    this.tracked = repository.tracked();
  }

  /** The names of the tracked files that may differ. */
  Set<String> names() {
    return diff.changed().keySet();
  }

  boolean hasChanged(Path file) {
    return diff.changed().containsKey(nameOf(file));
  }

  /** A submodule's files, and those of any other repository inside, are not this one's. */
  boolean mayBeNew(Path file) {
    String name = nameOf(file);
    return tracked.contains(name)
        ? diff.changed().containsKey(name)
        : GitRepository.markedRoot(file)
            .filter(root -> !repository.root().startsWith(root))
            .isEmpty();
  }

  byte[] stagedContent(Path file) throws IOException {
    String blob = requireNonNull(diff.changed().get(nameOf(file))).staged();
    if (blob == null) {
      throw new IOException("it has a conflict that is not resolved, so nothing of it is staged");
    }
    return read(blob);
  }

  /** The content that a file had, under this name or another; empty for a new file. */
  byte[] earlierContent(Path file, byte[] current) throws IOException {
    String name = nameOf(file);
    GitRepository.Change change = diff.changed().get(name);
    if (change != null && change.earlier() != null) {
      return read(change.earlier());
    }
    return change != null && diff.pairsRenames() ? new byte[0] : mostAlike(name, current);
  }

  /** The removed file that has most of the content's lines, if one has half of them. */
  private byte[] mostAlike(String name, byte[] current) throws IOException {
    String fileName = name.substring(name.lastIndexOf('/') + 1);
    Set<String> lines =
        new String(current, ISO_8859_1)
            .lines()
            .filter(line -> !line.isBlank())
            .collect(Collectors.toSet());
    if (diff.removed().containsValue(blobId(current))) {
      return current;
    }
    List<String> candidates =
        diff.removed().keySet().stream()
            .sorted(Comparator.comparing(path -> !path.endsWith(fileName)))
            .limit(MAX_RENAME_CANDIDATES)
            .toList();
    byte[] best = new byte[0];
    long most = (lines.size() - 1L) / 2;
    for (String candidate : candidates) {
      byte[] content = removedContent(requireNonNull(diff.removed().get(candidate)));
      long shared =
          content.length > 4L * current.length
              ? 0
              : new String(content, ISO_8859_1).lines().distinct().filter(lines::contains).count();
      if (shared > most) {
        most = shared;
        best = content;
      }
    }
    return best;
  }

  /** What the content is called in a repository that uses SHA-1. */
  private static String blobId(byte[] content) {
    try (ObjectInserter.Formatter hasher = new ObjectInserter.Formatter()) {
      return hasher.idFor(Constants.OBJ_BLOB, content).name();
    }
  }

  private byte[] removedContent(String blob) throws IOException {
    byte[] content = removedContents.getIfPresent(blob);
    if (content == null) {
      content = repository.blob(blob, MAX_RENAMED_BYTES);
      removedContents.put(blob, content);
    }
    return content;
  }

  private byte[] read(String blob) throws IOException {
    byte[] content = repository.blob(blob, TextFiles.MAX_BYTES + 1);
    TextFiles.requireWithin(content.length, TextFiles.MAX_BYTES);
    return content;
  }

  private String nameOf(Path file) {
    return repository.root().relativize(file).toString().replace(File.separatorChar, '/');
  }
}

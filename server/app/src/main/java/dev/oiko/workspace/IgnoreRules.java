package dev.oiko.workspace;

import dev.oiko.git.repository.GitRepository;
import dev.oiko.git.repository.GitSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What Git ignores in one folder.
 *
 * @param folder absolute, as the walk came to it
 * @param prefix its name in the repository, with a slash at the end; empty for the root
 * @param files the files of patterns that hold there, the one that has the last word last
 * @param wholly whether Git ignores the folder itself, so that only its tracked files count
 */
record IgnoreRules(
    Path folder, String prefix, List<PatternFile> files, Checkout checkout, boolean wholly) {
  /** The patterns of one file, and the prefix of the folder that they start from. */
  private record PatternFile(String prefix, List<IgnorePattern> patterns) {}

  /** What holds all over a working tree. */
  private record Checkout(NavigableSet<String> tracked, boolean anyCase) {}

  static final IgnoreRules NONE =
      new IgnoreRules(Path.of(""), "", List.of(), new Checkout(new TreeSet<>(), false), false);

  private static final int MAX_BYTES = 1 << 20;

  /** The rules that an absolute folder gets from its repository and the folders above it. */
  static IgnoreRules above(Path folder) throws IOException {
    Path real = folder.toRealPath();
    IgnoreRules rules = ofRoot(real, RepositoryBounds.rootOf(real).orElse(real));
    for (Path each = rules.folder; !each.equals(real); ) {
      rules = rules.entering(each);
      each = each.resolve(real.getName(each.getNameCount()));
    }
    String prefix = rules.prefixOf(real);
    // A user who names a folder that Git ignores altogether wants it checked.
    boolean wholly = rules.hasTracked(prefix) && rules.leavesOutFolder(prefix);
    return new IgnoreRules(folder, prefix, rules.files, rules.checkout, wholly);
  }

  /** The rules at the root of a real folder's repository, or without one at a given folder. */
  private static IgnoreRules ofRoot(Path folder, Path otherwise) throws IOException {
    IgnoreRules none = new IgnoreRules(otherwise, "", List.of(), NONE.checkout, false);
    Optional<GitRepository> found = repositoryAround(folder);
    if (found.isEmpty()) {
      return none;
    }
    try (GitRepository repository = found.get()) {
      if (!folder.startsWith(repository.root())) {
        return none;
      }
      GitSettings settings = repository.settings();
      Checkout checkout = new Checkout(repository.tracked(), settings.isOn("core.ignorecase"));
      return new IgnoreRules(repository.root(), "", List.of(), checkout, false)
          .with(settings.excludesFile(repository.root()))
          .with(repository.excludeFile());
    }
  }

  /** A {@code .git} that Git does not take for a repository leaves an ordinary folder. */
  private static Optional<GitRepository> repositoryAround(Path folder) {
    try {
      return GitRepository.mayBeAround(folder)
          ? Optional.of(GitRepository.around(folder))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The rules in an absolute folder, which is this one or one just below. */
  IgnoreRules entering(Path below) throws IOException {
    IgnoreRules rules = this;
    if (!below.equals(folder) && Files.exists(below.resolve(".git"))) {
      // A repository within another has only its own rules.
      rules = above(below);
    } else if (!below.equals(folder)) {
      String inner = prefixOf(below);
      rules =
          new IgnoreRules(
              below, inner, files, checkout, hasTracked(inner) && leavesOutFolder(inner));
    }
    Path file = below.resolve(".gitignore");
    return Files.isSymbolicLink(file) ? rules : rules.with(file);
  }

  private IgnoreRules with(Path file) throws IOException {
    if (!file.toFile().isFile()) {
      return this;
    }
    List<IgnorePattern> patterns =
        Stream.of(TextFiles.decode(TextFiles.bytes(file, MAX_BYTES), null).split("\r?\n", 0))
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .map(line -> new IgnorePattern(IgnorePattern.bytesOf(line), checkout.anyCase))
            .toList();
    List<PatternFile> all = new ArrayList<>(files);
    all.add(new PatternFile(prefix, patterns));
    return new IgnoreRules(folder, prefix, all, checkout, wholly);
  }

  /** Takes an absolute path in the folder. Git ignores nothing that it tracks. */
  boolean ignores(Path path, boolean isFolder) {
    if (files.isEmpty()) {
      return false;
    }
    String name = prefix + path.getFileName();
    return leavesOut(name, isFolder)
        && !checkout.tracked.contains(name)
        && !(isFolder && hasTracked(name + "/"));
  }

  private boolean leavesOutFolder(String itsPrefix) {
    return !itsPrefix.isEmpty() && leavesOut(itsPrefix.substring(0, itsPrefix.length() - 1), true);
  }

  private boolean leavesOut(String name, boolean isFolder) {
    for (int file = files.size() - 1; !wholly && file >= 0; file--) {
      String path = IgnorePattern.bytesOf(name.substring(files.get(file).prefix.length()));
      List<IgnorePattern> patterns = files.get(file).patterns;
      for (int index = patterns.size() - 1; index >= 0; index--) {
        if (patterns.get(index).matches(path, isFolder)) {
          return !patterns.get(index).isNegated();
        }
      }
    }
    return wholly;
  }

  private boolean hasTracked(String itsPrefix) {
    String next = checkout.tracked.ceiling(itsPrefix);
    return next != null && next.startsWith(itsPrefix);
  }

  private String prefixOf(Path below) {
    return below.equals(folder) ? prefix : prefix + below.getFileName() + "/";
  }
}

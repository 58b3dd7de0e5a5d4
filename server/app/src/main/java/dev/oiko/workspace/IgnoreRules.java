package dev.oiko.workspace;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.jspecify.annotations.Nullable;

/** What the {@code .gitignore} files of a folder, and of those above it, leave out. */
record IgnoreRules(@Nullable IgnoreRules outer, Path folder, List<Rule> rules) {
  /** One line. It takes a path from the file's folder, and whether that is a folder. */
  record Rule(BiPredicate<String, Boolean> matches, boolean ignores) {}

  static final IgnoreRules NONE = new IgnoreRules(null, Path.of(""), List.of());

  /** JGit's matcher backtracks, and with more stars than this it can take for ever. */
  private static final int MAX_STARS = 3;

  private static final int MAX_BYTES = 1 << 20;

  /** The rules that an absolute folder gets from those above it in its repository. */
  static IgnoreRules above(Path folder) throws IOException {
    Path root = RepositoryBounds.rootOf(folder).orElse(null);
    if (root == null) {
      return NONE;
    }
    IgnoreRules rules = NONE.with(root, root.resolve(".git/info/exclude"));
    for (Path each = root;
        !each.equals(folder);
        each = each.resolve(folder.getName(each.getNameCount()))) {
      rules = rules.entering(each);
    }
    return rules;
  }

  /** These rules, and those of an absolute folder just below. */
  IgnoreRules entering(Path below) throws IOException {
    return with(below, below.resolve(".gitignore"));
  }

  private IgnoreRules with(Path base, Path file) throws IOException {
    if (!file.toFile().isFile() || Files.isSymbolicLink(file)) {
      return this;
    }
    List<Rule> read = new ArrayList<>();
    for (String line : TextFiles.decode(TextFiles.bytes(file, MAX_BYTES), null).split("\r?\n", 0)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        read.add(rule(line, base));
      }
    }
    return read.isEmpty() ? this : new IgnoreRules(this, base, read);
  }

  private static Rule rule(String line, Path base) {
    if (line.length() - line.replace("*", "").length() <= MAX_STARS) {
      FastIgnoreRule rule = new FastIgnoreRule(line);
      return new Rule((path, isFolder) -> rule.isMatch(path, isFolder, true), rule.getResult());
    }
    try {
      Glob glob = new Glob(line.stripTrailing(), base);
      return new Rule(
          (path, isFolder) -> (isFolder || !line.endsWith("/")) && glob.matches(base.resolve(path)),
          !glob.isNegated());
    } catch (IllegalArgumentException e) {
      // Git, too, passes over a pattern that it cannot read.
      return new Rule((path, isFolder) -> false, false);
    }
  }

  /** The last rule that matches an absolute path decides, and the innermost file comes last. */
  boolean ignores(Path path, boolean isFolder) {
    if (outer == null) {
      return false;
    }
    String relative = folder.relativize(path).toString().replace(File.separatorChar, '/');
    for (int index = rules.size() - 1; index >= 0; index--) {
      if (rules.get(index).matches.test(relative, isFolder)) {
        return rules.get(index).ignores;
      }
    }
    return outer.ignores(path, isFolder);
  }
}

package dev.oiko.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.file.FileRole;
import dev.oiko.markup.registry.Formats;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the files to check under the paths that a user gave. It follows no link that it finds. */
public final class FileWalk {
  /**
   * A file to check.
   *
   * @param name what to report it as
   * @param named whether the user asked for this very file; if not, its content may yet rule it out
   */
  public record Found(String name, Path path, boolean named) {
    public boolean isStandardInput() {
      return named && path.toString().equals("-");
    }
  }

  private static final Set<String> SKIPPED_FOLDERS = Set.of(".git", ".hg", ".svn", "node_modules");

  /** The header of a manual page may follow a long licence. */
  private static final int HEAD_BYTES = 8192;

  private final SortedMap<String, Found> files = new TreeMap<>();
  private final Formats formats;
  private final Predicate<Path> excluded;
  private final boolean obeysGitignore;
  private final BiConsumer<Path, IOException> onError;
  private final VendoredFiles vendored = new VendoredFiles();
  private Predicate<Path> takesVendored = file -> false;

  /** The folder that is being walked; null for a file that a list names. */
  private @Nullable Path start;

  private int skipped;

  /** A walk that tells {@code onError} of each path that it cannot read, and goes on. */
  public FileWalk(
      Formats formats,
      Predicate<Path> excluded,
      boolean obeysGitignore,
      BiConsumer<Path, IOException> onError) {
    this.formats = formats;
    this.excluded = excluded;
    this.obeysGitignore = obeysGitignore;
    this.onError = onError;
  }

  /** Has the walk take those vendored and generated files that pass the test. */
  public FileWalk takingVendored(Predicate<Path> wanted) {
    takesVendored = wanted;
    return this;
  }

  /** Adds a file of any kind, or the files of known formats under a folder. */
  public void add(Path path) {
    try {
      RepositoryBounds.requireNoEscape(path);
      if (Files.readAttributes(path, BasicFileAttributes.class).isDirectory()) {
        start = absolute(path);
        enter(path, obeysGitignore ? IgnoreRules.above(absolute(path)) : IgnoreRules.NONE);
      } else if (excluded.test(path)) {
        skipped++;
      } else {
        files.put(nameOf(path), new Found(nameOf(path), path, true));
      }
    } catch (IOException e) {
      onError.accept(path, e);
    }
  }

  /**
   * Adds a file if a walk would take it, were it not ignored. It is for lists that programs make.
   */
  public void addIfKnown(Path path) {
    try {
      RepositoryBounds.requireNoEscape(path.toAbsolutePath().resolveSibling(""));
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        add(path);
      } else {
        start = null;
        visit(path, IgnoreRules.NONE);
      }
    } catch (IOException e) {
      onError.accept(path, e);
    }
  }

  /** Adds a file that need not exist, if its name is that of a known format. */
  public void addByName(Path path) {
    start = null;
    take(path, true);
  }

  public void addStandardInput() {
    files.put("-", new Found("-", Path.of("-"), true));
  }

  /** The files that were found, each once, in the order of their names. */
  public Collection<Found> files() {
    return files.values();
  }

  /**
   * How many files were seen and passed over. Those in a folder that was passed over are not seen.
   */
  public int skipped() {
    return skipped;
  }

  private void enter(Path folder, IgnoreRules outer) throws IOException {
    if (excluded.test(folder)) {
      return;
    }
    IgnoreRules rules = outer;
    try {
      rules = obeysGitignore ? outer.entering(absolute(folder)) : outer;
    } catch (IOException e) {
      onError.accept(folder.resolve(".gitignore").normalize(), e);
    }
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getMessage(), e);
    }
    for (Path entry : entries) {
      visit(entry, rules);
    }
  }

  private void visit(Path path, IgnoreRules rules) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (!attributes.isDirectory()) {
        take(path, attributes.isRegularFile() && !rules.ignores(absolute(path), false));
      } else if (reasonToSkipFolder(path, rules).isEmpty()) {
        enter(path, rules);
      }
    } catch (IOException e) {
      onError.accept(path.normalize(), e);
    }
  }

  private void take(Path file, boolean eligible) {
    if (eligible && reasonToSkipFile(file).isEmpty()) {
      files.putIfAbsent(nameOf(file), new Found(nameOf(file), file, false));
    } else {
      skipped++;
    }
  }

  /** Why a walk from a folder would pass over a file below it. The file's content is not judged. */
  public Optional<String> reasonToSkip(Path from, Path file) throws IOException {
    start = absolute(from);
    Path target = absolute(file);
    Path folder = start;
    IgnoreRules rules = obeysGitignore ? IgnoreRules.above(folder) : IgnoreRules.NONE;
    while (true) {
      rules = obeysGitignore ? rules.entering(folder) : rules;
      folder = folder.resolve(target.getName(folder.getNameCount()));
      if (Files.isSymbolicLink(folder)) {
        return Optional.of(folder.getFileName() + " is a link");
      } else if (folder.equals(target)) {
        return rules.ignores(target, false)
            ? Optional.of("Git ignores it")
            : reasonToSkipFile(file);
      }
      Optional<String> reason = reasonToSkipFolder(folder, rules);
      if (reason.isPresent()) {
        return reason;
      }
    }
  }

  private static Optional<String> reasonToSkipFolder(Path folder, IgnoreRules rules) {
    String name = String.valueOf(folder.getFileName());
    if (SKIPPED_FOLDERS.contains(name)) {
      return Optional.of("no walk enters a folder named " + name);
    } else if (rules.ignores(absolute(folder), true)) {
      return Optional.of("Git ignores the folder " + name);
    }
    return Optional.empty();
  }

  private Optional<String> reasonToSkipFile(Path file) {
    String name = String.valueOf(file.getFileName());
    if (FileRole.GENERATED.marksFile(name)) {
      return Optional.of("its name is that of a generated file");
    } else if (excluded.test(file)) {
      return Optional.of("the settings exclude it");
    } else if (!formats.knowsName(name) && !(Formats.mayKnowContent(name) && knowsContent(file))) {
      return Optional.of("its format is not known");
    }
    Path path = absolute(file);
    return vendored
        .reason(start != null ? start : ProjectPaths.rootOf(path), path)
        .filter(reason -> !takesVendored.test(file));
  }

  private boolean knowsContent(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return formats.find("", nameOf(file), headOf(in.readNBytes(HEAD_BYTES))).isPresent();
    } catch (IOException e) {
      onError.accept(file.normalize(), e);
      return false;
    }
  }

  /** What is wrong with a file's encoding is told when it is read, if its format is known. */
  private static String headOf(byte[] bytes) {
    try {
      return TextFiles.decode(bytes, null);
    } catch (IOException e) {
      return new String(bytes, UTF_8);
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private static String nameOf(Path file) {
    return file.normalize().toString().replace(File.separatorChar, '/');
  }
}

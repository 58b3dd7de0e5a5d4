package dev.oiko.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import dev.oiko.file.FileContext;
import dev.oiko.file.FileRole;
import dev.oiko.text.Identifiers;
import dev.oiko.workspace.ProjectPaths;
import dev.oiko.workspace.VendoredFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets a project speak for its words: its name, its manifests, and the names in its root and beside
 * the file. Only the folders above a file are looked at, each once, so opening a file starts no
 * walk. It is thread-safe.
 */
final class FileContexts {
  private static final Set<String> MANIFESTS =
      Set.of(
          "package.json",
          "Cargo.toml",
          "go.mod",
          "pyproject.toml",
          "setup.py",
          "setup.cfg",
          "requirements.txt",
          "Gemfile",
          "pom.xml",
          "build.gradle",
          "build.gradle.kts",
          "composer.json",
          "mix.exs",
          "pubspec.yaml",
          "Package.swift",
          "environment.yml",
          "vcpkg.json",
          "conanfile.txt");

  private static final int MAX_MANIFEST_BYTES = 200_000;

  /** A line with so many spaces is a description, which may hold typos of its own. */
  private static final int SPACES_OF_A_SENTENCE = 5;

  /** Outside a project, so many of a path's last names count. */
  private static final int NAMES_WITHOUT_PROJECT = 3;

  /**
   * What a folder and those above it know.
   *
   * @param root that of the repository, or else the outermost folder with a manifest
   * @param inherited the words that hold in all folders below too
   * @param words those, and the names in this folder
   */
  private record Folder(@Nullable Path root, Set<String> inherited, Set<String> words) {}

  private static final Folder OUTSIDE = new Folder(null, Set.of(), Set.of());

  private final Map<Path, Folder> folders = new ConcurrentHashMap<>();
  private final VendoredFiles attributes = new VendoredFiles();

  /** Takes an absolute path, which need not exist. */
  FileContext of(Path file) {
    Folder folder = folder(file.getParent());
    int names = file.getNameCount();
    int first =
        folder.root == null
            ? Math.max(0, names - NAMES_WITHOUT_PROJECT)
            : folder.root.getNameCount();
    if (first >= names) {
      return FileContext.NONE;
    }
    String path = file.subpath(first, names).toString().replace(File.separatorChar, '/');
    // A role takes fixes away, so no folder counts that is above both the project and the run.
    String fromRun = ProjectPaths.of(file);
    String inProject = folder.root != null && path.length() > fromRun.length() ? path : fromRun;
    return FileContext.of(path, folder.words, attributes.amend(FileRole.of(inProject), file));
  }

  private Folder folder(@Nullable Path path) {
    Folder folder = path == null ? OUTSIDE : folders.get(path);
    if (folder == null && path != null) {
      folder = read(path, folder(path.getParent()));
      folders.put(path, folder);
    }
    return requireNonNull(folder);
  }

  private static Folder read(Path path, Folder above) {
    List<String> names = List.of(Objects.requireNonNullElse(path.toFile().list(), new String[0]));
    List<String> manifests = names.stream().filter(MANIFESTS::contains).toList();
    boolean isRoot =
        names.contains(".git")
            || names.contains(".hg")
            || (above.root == null && !manifests.isEmpty());
    if (!isRoot && above.root == null) {
      return OUTSIDE;
    }
    Set<String> ownNames = new HashSet<>();
    names.forEach(name -> addWords(name, ownNames));
    Set<String> inherited = above.inherited;
    if (isRoot || !manifests.isEmpty()) {
      inherited = new HashSet<>(isRoot ? ownNames : inherited);
      addWords(String.valueOf(path.getFileName()), inherited);
      for (String manifest : manifests) {
        addManifest(path.resolve(manifest), inherited);
      }
    }
    return new Folder(isRoot ? path : above.root, inherited, Sets.union(inherited, ownNames));
  }

  /** A link is not followed, since it may lead out of an untrusted repository. */
  private static void addManifest(Path manifest, Set<String> words) {
    if (!Files.isRegularFile(manifest, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try (InputStream in = Files.newInputStream(manifest)) {
      new String(in.readNBytes(MAX_MANIFEST_BYTES), UTF_8)
          .lines()
          .map(String::strip)
          .filter(
              line ->
                  line.chars().filter(c -> c == ' ').count() < SPACES_OF_A_SENTENCE
                      && !line.contains("description"))
          .forEach(line -> addWords(line, words));
    } catch (IOException e) {
      // Its words only help. If the manifest itself is checked, that reports the error.
    }
  }

  private static void addWords(String text, Set<String> words) {
    Identifiers.addWords(text, 0, text.length(), words);
  }
}

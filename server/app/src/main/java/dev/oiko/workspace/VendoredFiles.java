package dev.oiko.workspace;

import dev.oiko.file.FileRole;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the files that a project did not write, by their folders and by what {@code .gitattributes}
 * says for GitHub's Linguist. It reads each of those once, and is thread-safe.
 */
public final class VendoredFiles {
  private static final String VENDORED = "linguist-vendored";
  private static final String GENERATED = "linguist-generated";

  private static final Pattern LINE =
      Pattern.compile("\\s*+(?:\"([^\"]*+)\"|([^\\s#]\\S*+))(\\s.*)");
  private static final int MAX_BYTES = 1 << 20;

  /** What one line says of one attribute: set, unset, or neither if it takes back earlier lines. */
  private record Mark(Path folder, IgnorePattern files, String attribute, Optional<Boolean> value) {
    boolean covers(Path file) {
      String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
      return !files.isNegated() && files.matches(IgnorePattern.bytesOf(path), false);
    }
  }

  private final Map<Path, List<Mark>> marksByFolder = new ConcurrentHashMap<>();

  /**
   * Why a file is not the project's own, if it is not. Both paths are absolute.
   *
   * @param start the folder below which the names of folders count
   */
  public Optional<String> reason(Path start, Path file) {
    Optional<Boolean> vendored = attribute(VENDORED, file);
    if (attribute(GENERATED, file).orElse(false)) {
      return Optional.of(".gitattributes marks it as " + GENERATED);
    } else if (vendored.isPresent()) {
      return vendored.filter(set -> set).map(set -> ".gitattributes marks it as " + VENDORED);
    }
    for (int step = start.getNameCount(); step < file.getNameCount() - 1; step++) {
      String name = file.getName(step).toString();
      if (FileRole.VENDORED.marksFolder(name, step == start.getNameCount())
          && (FileRole.VENDORED.marksFolder(name, false)
              || start.equals(ProjectPaths.rootOf(file)))) {
        return Optional.of("the folder " + name + " holds other projects' files");
      }
    }
    return Optional.empty();
  }

  /** The roles that a file's path gives it, as {@code .gitattributes} amends them. */
  public Set<FileRole> amend(Set<FileRole> byPath, Path file) {
    Set<FileRole> roles = EnumSet.noneOf(FileRole.class);
    roles.addAll(byPath);
    if (attribute(VENDORED, file).orElse(byPath.contains(FileRole.VENDORED))) {
      roles.add(FileRole.VENDORED);
    } else {
      roles.remove(FileRole.VENDORED);
    }
    if (attribute(GENERATED, file).orElse(false)) {
      roles.add(FileRole.GENERATED);
    }
    return roles;
  }

  /** Whether {@code .gitattributes} says that a person wrote the file, whatever its header says. */
  public boolean isMarkedAsWritten(Path file) {
    return !attribute(GENERATED, file).orElse(true);
  }

  private Optional<Boolean> attribute(String name, Path file) {
    List<Mark> marks = marksIn(file.resolveSibling(""));
    for (int index = marks.size() - 1; index >= 0; index--) {
      Mark mark = marks.get(index);
      if (mark.attribute.equals(name) && mark.covers(file)) {
        return mark.value;
      }
    }
    return Optional.empty();
  }

  /** The marks that hold in a folder, with the last word last. */
  private List<Mark> marksIn(Path folder) {
    List<Mark> known = marksByFolder.get(folder);
    if (known != null) {
      return known;
    }
    Path parent = folder.getParent();
    List<Mark> marks =
        new ArrayList<>(
            parent == null || Files.exists(folder.resolve(".git")) ? List.of() : marksIn(parent));
    Path file = folder.resolve(".gitattributes");
    if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      try {
        TextFiles.decode(TextFiles.bytes(file, MAX_BYTES), null)
            .lines()
            .forEach(line -> read(line, folder, marks));
      } catch (IOException e) {
        // As for Git, attributes that cannot be read are not set. So the files are checked.
      }
    }
    marksByFolder.put(folder, marks);
    return marks;
  }

  private static void read(String text, Path folder, List<Mark> marks) {
    Matcher line = LINE.matcher(text);
    if (!text.contains("linguist-") || !line.matches()) {
      return;
    }
    IgnorePattern files =
        new IgnorePattern(IgnorePattern.bytesOf(line.group(line.start(1) >= 0 ? 1 : 2)), false);
    for (String state : line.group(3).strip().split("\\s+", -1)) {
      boolean set = !state.startsWith("-") && !state.endsWith("=false");
      marks.add(
          new Mark(
              folder,
              files,
              state.replaceAll("^[-!]|=.*", ""),
              state.startsWith("!") ? Optional.empty() : Optional.of(set)));
    }
  }
}

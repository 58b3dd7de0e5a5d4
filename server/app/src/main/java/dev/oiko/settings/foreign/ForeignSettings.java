package dev.oiko.settings.foreign;

import dev.oiko.settings.json.Json;
import dev.oiko.workspace.Glob;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The exceptions in one configuration of another checker.
 *
 * @param exclude in order; a negated glob takes an earlier one back
 * @param dictionaries the words of each dictionary that a configuration of cspell's defines
 */
public record ForeignSettings(
    Path file,
    List<Glob> exclude,
    List<Section> sections,
    Map<String, Supplier<List<String>>> dictionaries) {
  /** What holds for some files. */
  public static final class Section {
    final Predicate<Path> files;
    final List<String> words = new ArrayList<>();
    final List<Allowance> allowances = new ArrayList<>();
    boolean isChecked = true;

    Section(Predicate<Path> files) {
      this.files = files;
    }

    public boolean holdsFor(Path file) {
      return files.test(file);
    }
  }

  /** The names of the files that may hold such settings, from the folder that they are for. */
  public static final Set<String> FILE_NAMES =
      Stream.of(Cspell.FILE_NAMES, Typos.FILE_NAMES, Codespell.FILE_NAMES)
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  private interface Reader {
    Optional<ForeignSettings> read(Path file) throws IOException;
  }

  /**
   * The settings in a folder. Of several configurations, cspell and typos take the first, and
   * codespell takes all.
   *
   * @param names those of {@link #FILE_NAMES} that the folder has
   * @param outer the settings of the folders above
   */
  public static List<ForeignSettings> in(
      Path folder, List<String> names, List<ForeignSettings> outer, ForeignFiles files) {
    Function<List<String>, Stream<Path>> present =
        known -> known.stream().filter(names::contains).map(folder::resolve);
    Stream<ForeignSettings> cspell =
        present
            .apply(Cspell.FILE_NAMES)
            .flatMap(file -> attempt(each -> Cspell.read(each, outer, files), file, files));
    Stream<ForeignSettings> typos =
        present
            .apply(Typos.FILE_NAMES)
            .flatMap(file -> attempt(each -> Typos.read(each, files), file, files));
    Stream<ForeignSettings> codespell =
        present
            .apply(Codespell.FILE_NAMES)
            .flatMap(file -> attempt(each -> Codespell.read(each, files), file, files));
    return Stream.concat(Stream.concat(cspell.limit(1), typos.limit(1)), codespell).toList();
  }

  private static Stream<ForeignSettings> attempt(Reader reader, Path file, ForeignFiles files) {
    try {
      return reader.read(file).stream();
    } catch (IOException e) {
      String line = e instanceof Json.SyntaxException syntax ? ":" + syntax.line : "";
      if (Cspell.isOwnFile(file)) {
        files.problems().accept(file + line + ": " + Problems.reason(e));
      } else {
        files.notices().accept(file + line + " is not read: " + Problems.reason(e));
      }
      return Stream.empty();
    }
  }

  /** The settings in a file that a user has named; nothing, if its name is that of a word list. */
  public static Optional<List<ForeignSettings>> named(Path file, ForeignFiles files)
      throws IOException {
    String name = String.valueOf(file.getFileName());
    List<ForeignSettings> found = new ArrayList<>();
    if (name.matches(".*\\.(?:jsonc?|ya?ml|[cm]?[jt]s)|.*cspell.*\\.toml")) {
      Cspell.read(file, List.of(), files).ifPresent(found::add);
    } else if (name.endsWith(".toml")) {
      Typos.read(file, files).ifPresent(found::add);
      Codespell.read(file, files).ifPresent(found::add);
    } else if (name.matches(".*(?:codespellrc|\\.cfg|\\.ini)")) {
      Codespell.read(file, files).ifPresent(found::add);
    } else {
      return Optional.empty();
    }
    return Optional.of(found);
  }

  /** Whether the other checker would pass over a file or a folder, given as an absolute path. */
  public boolean excludes(Path path) {
    boolean excluded = false;
    for (Glob glob : exclude) {
      excluded = glob.matches(path) ? !glob.isNegated() : excluded;
    }
    return excluded
        || sections.stream()
            .anyMatch(
                section ->
                    !section.isChecked && section.holdsFor(path) && !Files.isDirectory(path));
  }

  /** The accepted words, for whichever files. */
  public List<String> words() {
    return sections.stream().flatMap(section -> section.words.stream()).toList();
  }

  /** Whether it accepts more than a word list and globs can say. */
  public boolean hasMoreThanWords() {
    return sections.stream()
        .anyMatch(section -> !section.allowances.isEmpty() || !section.isChecked);
  }
}

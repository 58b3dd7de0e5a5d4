package dev.oiko.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oiko.cli.terminal.InputFile;
import dev.oiko.cli.terminal.MisuseException;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.markup.registry.Formats;
import dev.oiko.settings.Configuration;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Glob;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.RepositoryBounds;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that choose a command's files. */
public final class FileOptions {
  @Parameters(
      paramLabel = "PATH",
      description = "Files and folders (default: the current folder); - is standard input.")
  public List<String> paths = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Leave out what matches. May be repeated.")
  private List<String> excluded = new ArrayList<>();

  @Option(names = "--no-ignore", description = "Take what .gitignore files leave out too.")
  private boolean noIgnore;

  @Option(
      names = "--files-from",
      paramLabel = "FILE",
      description =
          "Take the paths, on lines or between NULs, from a file or from - for standard input.")
  private @Nullable Path list;

  @Option(
      names = "--skip-unknown",
      description = "Pass over named files whose format is not known, as in a folder.")
  private boolean skipUnknown;

  public List<Glob> exclusions() {
    try {
      return excluded.stream()
          .map(glob -> new Glob(glob, glob.contains("/") ? Path.of("").toAbsolutePath() : null))
          .toList();
    } catch (IllegalArgumentException e) {
      throw new MisuseException("--exclude: " + e.getMessage());
    }
  }

  public boolean usesStandardInput() {
    return paths.contains("-") || Path.of("-").equals(list);
  }

  /** Whether no path is given in any way. */
  public boolean takesCurrentFolder() {
    return paths.isEmpty() && list == null;
  }

  /** The paths whose repositories Git is asked about. */
  List<Path> starts() {
    List<Path> named = parse(paths, error -> {});
    return named.isEmpty() ? List.of(Path.of("")) : named;
  }

  /**
   * Finds the files. With the real paths {@code among}, it takes those of them that are under the
   * paths.
   */
  public FileWalk find(
      Terminal terminal,
      Formats formats,
      Configuration configuration,
      @Nullable List<Path> among,
      Consumer<String> errors)
      throws IOException {
    FileWalk walk =
        new FileWalk(
                formats,
                configuration::excludes,
                !noIgnore,
                (path, e) -> errors.accept(path + ": " + Problems.reason(e)))
            .takingVendored(configuration::checksVendored);
    List<Path> named = parse(takesCurrentFolder() ? List.of(".") : paths, errors);
    List<Path> listed = parse(listed(terminal), errors);
    if (among != null) {
      Path here = Path.of("").toAbsolutePath();
      Map<Path, Path> given = new HashMap<>();
      Stream.concat(named.stream(), listed.stream())
          .forEach(path -> given.put(RepositoryBounds.realPath(path), path));
      for (Path file : among) {
        Stream.iterate(file, Objects::nonNull, Path::getParent)
            .filter(given::containsKey)
            .findFirst()
            .map(real -> requireNonNull(given.get(real)).resolve(real.relativize(file)))
            .map(path -> path.startsWith(here) ? here.relativize(path) : path)
            .ifPresent(walk::addByName);
      }
      return walk;
    }
    for (Path path : named) {
      if (path.toString().equals("-")) {
        walk.addStandardInput();
      } else if (skipUnknown) {
        walk.addIfKnown(path);
      } else {
        walk.add(path);
      }
    }
    for (Path path : listed) {
      walk.addIfKnown(path);
    }
    return walk;
  }

  private List<String> listed(Terminal terminal) throws IOException {
    if (list == null) {
      return List.of();
    }
    String text =
        UTF_8.decode(InputFile.of(list, terminal).content()).toString().replaceFirst("^\uFEFF", "");
    return Stream.of(text.split(text.indexOf('\0') >= 0 ? "\0" : "\r?\n", 0))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static List<Path> parse(List<String> names, Consumer<String> errors) {
    List<Path> parsed = new ArrayList<>();
    for (String name : names) {
      try {
        parsed.add(Path.of(name));
      } catch (InvalidPathException e) {
        errors.accept(name + ": " + e.getReason());
      }
    }
    return parsed;
  }
}

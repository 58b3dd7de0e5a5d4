package dev.oiko.settings;

import dev.oiko.text.Casing;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the files in a folder, and in those above it, say about it.
 *
 * @param settings those of the nearest {@code .oiko.json}
 * @param settingsBoundary the folder that their word files must be in
 * @param words those of every {@code .oiko-words.txt}
 * @param cspellWords those of the nearest cspell configuration
 */
record FolderSettings(
    Settings settings,
    @Nullable Path settingsBoundary,
    List<String> words,
    List<String> cspellWords,
    Setup.Sources sources) {
  /** What holds above the root of a file system. */
  static final FolderSettings EMPTY =
      new FolderSettings(
          Settings.NONE, null, List.of(), List.of(), new Setup.Sources(List.of(), List.of()));

  private static final List<String> FILE_NAMES =
      Stream.concat(
              Stream.of(SettingsPaths.PROJECT_SETTINGS, SettingsPaths.PROJECT_WORDS),
              Cspell.FILE_NAMES.stream())
          .toList();

  /** The names of the settings files and word lists that are in a folder now. */
  static List<String> filesIn(Path path) {
    File folder = path.toFile();
    return FILE_NAMES.stream().filter(name -> new File(folder, name).exists()).toList();
  }

  /**
   * What holds in a folder just below this one: this very object, if that folder adds nothing.
   *
   * @param names what {@link #filesIn} has found there
   */
  FolderSettings below(
      Path path, List<String> names, SettingsFiles files, Consumer<String> problems) {
    if (names.isEmpty()) {
      return this;
    }
    Path settingsFile = path.resolve(SettingsPaths.PROJECT_SETTINGS);
    Path wordFile = path.resolve(SettingsPaths.PROJECT_WORDS);
    Optional<Path> cspell =
        names.stream().filter(Cspell.FILE_NAMES::contains).map(path::resolve).findFirst();
    Path boundary = SettingsPaths.boundary(path);
    Optional<Settings> own =
        files
            .read(settingsFile, boundary)
            .map(
                new SettingsReader(new Origin(settingsFile.toString(), 1), path, path, problems)
                    ::read);
    List<String> allWords = new ArrayList<>(words);
    files.read(wordFile, boundary).map(WordFile::parse).ifPresent(allWords::addAll);
    List<Path> wordLists = new ArrayList<>(sources.wordLists());
    if (names.contains(SettingsPaths.PROJECT_WORDS)) {
      wordLists.add(wordFile);
    }
    cspell.ifPresent(wordLists::add);
    return new FolderSettings(
        own.orElse(settings),
        own.isPresent() ? boundary : settingsBoundary,
        allWords,
        cspell.map(file -> readCspell(file, boundary, files, problems)).orElse(cspellWords),
        new Setup.Sources(
            own.isPresent() ? List.of(settingsFile) : sources.settingsFiles(), wordLists));
  }

  private static List<String> readCspell(
      Path file, Path boundary, SettingsFiles files, Consumer<String> problems) {
    try {
      Cspell cspell = Cspell.parse(file.toString(), files.read(file, boundary).orElse(""));
      List<String> words = new ArrayList<>(cspell.words());
      for (String list : cspell.lists()) {
        files
            .read(file.resolveSibling(list), boundary)
            .ifPresent(text -> words.addAll(Cspell.entries(WordFile.parse(text).stream())));
      }
      // To cspell, case does not matter.
      return words.stream()
          .flatMap(word -> Stream.of(word, Casing.lower(word)).distinct())
          .toList();
    } catch (IOException | InvalidPathException e) {
      problems.accept(
          file
              + (e instanceof Json.SyntaxException syntax ? ":" + syntax.line : "")
              + ": "
              + e.getMessage());
      return List.of();
    }
  }
}

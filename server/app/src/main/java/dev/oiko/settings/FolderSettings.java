package dev.oiko.settings;

import dev.oiko.settings.foreign.ForeignFiles;
import dev.oiko.settings.foreign.ForeignSettings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the files in a folder, and in those above it, say about it.
 *
 * @param settings those of the nearest {@code .oiko.json}
 * @param settingsBoundary the folder that their word files must be in
 * @param words those of every {@code .oiko-words.txt}
 * @param foreign every configuration of another checker, outermost first
 */
record FolderSettings(
    Settings settings,
    @Nullable Path settingsBoundary,
    List<String> words,
    List<ForeignSettings> foreign,
    Setup.Sources sources) {
  /** What holds above the root of a file system. */
  static final FolderSettings EMPTY =
      new FolderSettings(
          Settings.NONE, null, List.of(), List.of(), new Setup.Sources(List.of(), List.of()));

  private static final List<String> OWN_NAMES =
      List.of(SettingsPaths.PROJECT_SETTINGS, SettingsPaths.PROJECT_WORDS);

  /** The names of the settings files and word lists that are in a folder now, in order. */
  static List<String> filesIn(Path path) {
    File folder = path.toFile();
    List<String> names = new ArrayList<>(OWN_NAMES);
    names.removeIf(name -> !new File(folder, name).exists());
    // Other checkers have so many names that one listing is quicker than asking for each.
    for (String name : list(folder)) {
      if (name.equals(".vscode") || name.equals(".config")) {
        list(new File(folder, name)).stream()
            .map(inner -> name + "/" + inner)
            .filter(ForeignSettings.FILE_NAMES::contains)
            .forEach(names::add);
      } else if (ForeignSettings.FILE_NAMES.contains(name)) {
        names.add(name);
      }
    }
    names.sort(null);
    return names;
  }

  private static List<String> list(File folder) {
    String[] names = folder.list();
    return names == null ? List.of() : Arrays.asList(names);
  }

  /**
   * What holds in a folder just below this one: this very object, if that folder adds nothing.
   *
   * @param names what {@link #filesIn} has found there
   */
  FolderSettings below(
      Path path,
      List<String> names,
      SettingsFiles files,
      Consumer<String> problems,
      Function<Path, ForeignFiles> foreignFiles) {
    if (names.isEmpty()) {
      return this;
    }
    Path boundary = SettingsPaths.boundary(path);
    List<ForeignSettings> found =
        OWN_NAMES.containsAll(names)
            ? List.of()
            : ForeignSettings.in(path, names, foreign, foreignFiles.apply(boundary));
    if (found.isEmpty() && OWN_NAMES.stream().noneMatch(names::contains)) {
      return this;
    }
    Path settingsFile = path.resolve(SettingsPaths.PROJECT_SETTINGS);
    Path wordFile = path.resolve(SettingsPaths.PROJECT_WORDS);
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
    return new FolderSettings(
        own.orElse(settings),
        own.isPresent() ? boundary : settingsBoundary,
        allWords,
        Stream.concat(foreign.stream(), found.stream()).toList(),
        new Setup.Sources(
            own.isPresent() ? List.of(settingsFile) : sources.settingsFiles(), wordLists));
  }
}

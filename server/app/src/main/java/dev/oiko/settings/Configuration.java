package dev.oiko.settings;

import static java.util.Objects.requireNonNull;

import dev.oiko.check.Checker;
import dev.oiko.finding.Severities;
import dev.oiko.fst.FstFormatException;
import dev.oiko.grammar.Terms;
import dev.oiko.lang.Language;
import dev.oiko.lang.registry.Languages;
import dev.oiko.lang.registry.UnknownLanguageException;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.settings.foreign.Exceptions;
import dev.oiko.settings.foreign.ForeignFiles;
import dev.oiko.settings.foreign.ForeignSettings;
import dev.oiko.spelling.WordList;
import dev.oiko.workspace.Glob;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings of any file, from all their layers. It reads each settings file once, so it is a
 * snapshot: when it {@linkplain #isStale is stale}, make a new one. It is thread-safe.
 */
public final class Configuration {
  private static final int DEFAULT_TYPING_DELAY_MS = 600;

  private final LanguagesAndFormats installed;
  private final DeepModelFinder deepModel;
  private final Settings editor;
  private final Settings flags;
  private final Consumer<String> problems;
  private final Consumer<String> notices;
  private final SettingsFiles files;
  private final Path userFolder;
  private final Settings user;
  private final List<String> userWords;
  private FileContexts contexts = new FileContexts();
  private final Map<Path, FolderSettings> folders = new HashMap<>();
  private final Map<Path, List<String>> filesInFolders = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> excludedFolders = new HashMap<>();

  /** For each folder with settings of its own, the setups by the layers that apply. */
  private final IdentityHashMap<FolderSettings, Map<BitSet, Setup>> setups =
      new IdentityHashMap<>();

  /** One for a caller that never runs the deep model. */
  public Configuration(
      LanguagesAndFormats installed,
      Path userFolder,
      Settings editor,
      Settings flags,
      Consumer<String> problems,
      Consumer<String> notices) {
    this(installed, DeepModelFinder.NONE, userFolder, editor, flags, problems, notices);
  }

  /**
   * @param userFolder the platform's configuration folder
   * @param problems is told once of each thing that is wrong in a file
   * @param notices is told once of each setting of another checker that cannot be honoured
   */
  public Configuration(
      LanguagesAndFormats installed,
      DeepModelFinder deepModel,
      Path userFolder,
      Settings editor,
      Settings flags,
      Consumer<String> problems,
      Consumer<String> notices) {
    this.problems = once(problems);
    this.notices = once(notices);
    this.installed = installed;
    this.deepModel = deepModel;
    this.userFolder = userFolder;
    this.editor = editor;
    this.flags = flags;
    this.files = new SettingsFiles(this.problems);
    Path file = SettingsPaths.userSettings(userFolder).file();
    SettingsReader reader =
        new SettingsReader(
            new Origin(file.toString(), 1), file.resolveSibling(""), null, this.problems);
    this.user = files.read(file, null).map(reader::read).orElse(Settings.NONE);
    this.userWords =
        files
            .read(SettingsPaths.userWords(userFolder).file(), null)
            .map(WordFile::parse)
            .orElse(List.of());
  }

  private static Consumer<String> once(Consumer<String> listener) {
    Set<String> told = ConcurrentHashMap.newKeySet();
    return message -> {
      if (told.add(message)) {
        listener.accept(message);
      }
    };
  }

  /** Reads an editor's layer. Its paths and globs start from the root, if there is one. */
  public static Settings readEditorLayer(
      String json, @Nullable Path root, Consumer<String> problems) {
    Path folder = root != null ? root : Path.of("").toAbsolutePath();
    return new SettingsReader(new Origin("the editor's settings", 0), folder, root, problems)
        .read(json);
  }

  public static boolean isSetting(String key) {
    return SettingsReader.KEYS.contains(key);
  }

  /**
   * Whether a file that this rests on has been made, changed or removed since it was read.
   *
   * @param isWatched picks the folders in which to look for new files, which takes time for each
   */
  public boolean isStale(Predicate<Path> isWatched) {
    return files.haveChanged()
        || filesInFolders.entrySet().stream()
            .filter(folder -> isWatched.test(folder.getKey()))
            .anyMatch(folder -> !FolderSettings.filesIn(folder.getKey()).equals(folder.getValue()));
  }

  /** Whether the settings exclude a file or a folder, or one that it is in. */
  public synchronized boolean excludes(Path file) {
    Path path = file.toAbsolutePath().normalize();
    Path parent = path.getParent();
    if (parent == null) {
      return false;
    }
    if (!excludedFolders.containsKey(parent)) {
      excludedFolders.put(parent, excludes(parent));
    }
    if (excludedFolders.get(parent)) {
      return true;
    }
    boolean excluded = folder(parent).foreign().stream().anyMatch(other -> other.excludes(path));
    for (Settings layer : List.of(user, editor, folder(parent).settings(), flags)) {
      for (Glob glob : layer.exclude()) {
        excluded = glob.matches(path) ? !glob.isNegated() : excluded;
      }
    }
    return excluded;
  }

  /** Whether a walk is to take the file even if it is vendored or generated. */
  public boolean checksVendored(Path file) {
    return setupOf(file).checksVendored();
  }

  /** The setup of a file, which need not exist; or, for null, of a text that is in no folder. */
  public synchronized Setup setupOf(@Nullable Path file) {
    Path path = file == null ? null : file.toAbsolutePath().normalize();
    FolderSettings folder = folder(path == null ? null : path.getParent());
    List<Layer> layers = new ArrayList<>();
    BitSet applying = new BitSet();
    int overrides = 0;
    for (Layer layer :
        List.of(
            new Layer(user, null),
            new Layer(editor, null),
            new Layer(folder.settings(), folder.settingsBoundary()),
            new Layer(flags, null))) {
      layers.add(layer);
      for (Settings.ForFiles override : layer.settings.overrides()) {
        if (path != null && override.files().matches(path) != override.files().isNegated()) {
          layers.add(new Layer(override.settings(), layer.boundary));
          applying.set(overrides);
        }
        overrides++;
      }
    }
    List<ForeignSettings.Section> sections = new ArrayList<>();
    for (ForeignSettings other : folder.foreign()) {
      for (ForeignSettings.Section section : other.sections()) {
        if (path != null && section.holdsFor(path)) {
          sections.add(section);
          applying.set(overrides);
        }
        overrides++;
      }
    }
    Setup shared =
        setups
            .computeIfAbsent(folder, unused -> new HashMap<>())
            .computeIfAbsent(
                applying,
                unused -> merge(layers, folder, new Exceptions(folder.foreign(), sections)));
    return path == null ? shared : shared.in(contexts.of(path));
  }

  /** Has the setups from now on see the names, manifests and attributes that the disk has then. */
  public synchronized void forgetProjects() {
    contexts = new FileContexts();
  }

  /** Settings, and the folder that their word files must be in if a project wrote them. */
  private record Layer(Settings settings, @Nullable Path boundary) {}

  private FolderSettings folder(@Nullable Path path) {
    FolderSettings folder = path == null ? FolderSettings.EMPTY : folders.get(path);
    if (folder == null && path != null) {
      List<String> names = FolderSettings.filesIn(path);
      filesInFolders.put(path, names);
      folder = folder(path.getParent()).below(path, names, files, problems, this::foreignFiles);
      folders.put(path, folder);
    }
    return requireNonNull(folder);
  }

  private ForeignFiles foreignFiles(Path project) {
    return new ForeignFiles(
        file ->
            files.exists(file) ? Optional.of(SettingsFiles.bytes(file, project)) : Optional.empty(),
        installed.formats(SourceCode.Options.DEFAULT),
        notices,
        problems);
  }

  private Setup merge(List<Layer> layers, FolderSettings folder, Exceptions exceptions) {
    Settings all = layers.stream().map(Layer::settings).reduce(Settings.NONE, Settings::and);
    List<String> words = new ArrayList<>(all.words());
    Stream.of(userWords, folder.words(), exceptions.words(), all.replace().values())
        .forEach(words::addAll);
    List<String> projectWords = new ArrayList<>(folder.words());
    for (Layer layer : layers) {
      List<String> inFiles = new ArrayList<>();
      layer.settings.wordFiles().forEach(list -> inFiles.addAll(read(list, layer.boundary)));
      words.addAll(inFiles);
      if (layer.boundary != null) {
        projectWords.addAll(inFiles);
        projectWords.addAll(layer.settings.words());
      }
    }
    List<Path> dictionaries = new ArrayList<>(all.dictionaries());
    for (Layer layer : layers) {
      Path boundary = layer.boundary;
      if (boundary != null) {
        layer.settings.dictionaries().stream()
            .filter(root -> !files.isWhollyInside(root, boundary))
            .forEach(dictionaries::remove);
      }
    }
    Languages languages = installed.languages(dictionaries);
    var source =
        new SourceCode.Options(
            SourceCode.Reading.of(all.checkStrings()),
            SourceCode.Reading.of(all.checkIdentifiers()));
    var basis =
        new Setup.Basis(
            language(all.language(), languages),
            dictionaries,
            words,
            exceptions,
            all.replace(),
            new Severities(all.rules()),
            all.minSeverity(),
            all.deep(),
            source);
    WordList wordList = new WordList(words);
    Setup setup =
        new Setup(
            basis,
            wordList,
            sources(all, folder),
            projectWords,
            new Checker(
                basis.language(),
                languages,
                wordList,
                new Terms(all.replace()),
                basis.severities()),
            installed.formats(source),
            Objects.requireNonNullElse(all.typingDelayMs(), DEFAULT_TYPING_DELAY_MS),
            isOn(all.completion()),
            isOn(all.checkVendored()));
    return isOn(all.deep()) ? withDeepModel(setup) : setup;
  }

  /** If the model is missing, all else is still checked; unless a flag asked for the model. */
  private Setup withDeepModel(Setup setup) {
    try {
      return setup.withDeepModel(deepModel.installed());
    } catch (IOException e) {
      if (isOn(flags.deep())) {
        throw new UncheckedIOException(e);
      }
      problems.accept("\"deep\" is set, but " + Problems.reason(e));
      return setup;
    }
  }

  private Setup.Sources sources(Settings all, FolderSettings folder) {
    List<Path> settingsFiles =
        new ArrayList<>(List.of(SettingsPaths.userSettings(userFolder).file()));
    folder.foreign().forEach(other -> settingsFiles.add(other.file()));
    settingsFiles.addAll(folder.sources().settingsFiles());
    List<Path> wordLists = new ArrayList<>(List.of(SettingsPaths.userWords(userFolder).file()));
    wordLists.addAll(folder.sources().wordLists());
    all.wordFiles().forEach(list -> wordLists.add(list.value()));
    return new Setup.Sources(
        settingsFiles.stream().distinct().filter(files::exists).toList(),
        wordLists.stream().filter(files::exists).toList());
  }

  private static boolean isOn(@Nullable Boolean setting) {
    return setting != null && setting;
  }

  private List<String> read(Located<Path> list, @Nullable Path boundary) {
    if (!files.exists(list.value())) {
      problems.accept(list.origin().says("there is no word list " + list.value()));
    }
    return files.read(list.value(), boundary).map(WordFile::parse).orElse(List.of());
  }

  /** The chosen language. If that cannot be loaded, the default; unless a flag chose it. */
  private Language language(@Nullable Located<String> tag, Languages languages) {
    try {
      return languages.get(tag == null ? Languages.AUTO : tag.value());
    } catch (UnknownLanguageException | FstFormatException | UncheckedIOException e) {
      if (tag == null || flags.language() != null) {
        throw e;
      }
      String hint =
          e instanceof UnknownLanguageException
              ? DidYouMean.hint(tag.value(), languages.tags())
              : "";
      problems.accept(tag.origin().says(Problems.describe(e) + hint));
      return languages.get(Languages.AUTO);
    }
  }
}

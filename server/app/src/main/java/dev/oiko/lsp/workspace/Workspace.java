package dev.oiko.lsp.workspace;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oiko.lsp.client.Client;
import dev.oiko.model.ModelStore;
import dev.oiko.settings.Configuration;
import dev.oiko.settings.LanguagesAndFormats;
import dev.oiko.settings.Settings;
import dev.oiko.settings.SettingsPaths;
import dev.oiko.settings.Setup;
import dev.oiko.workspace.FileUris;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.jspecify.annotations.Nullable;

/** The editor's roots, and the settings that hold in each. It is thread-safe. */
public final class Workspace {
  public static final String SECTION = "oiko";

  /** Stands for "outside every root". */
  private static final String NO_ROOT = "";

  /** A document that is no file has the settings of a file of this name in the first root. */
  private static final String UNTITLED = "untitled";

  private final Client client;
  private final Path userFolder;
  private final ModelStore modelStore;
  private final JsonObject initialSettings;
  private final LanguagesAndFormats installed = new LanguagesAndFormats();

  /** The deep model's folder, if it was installed when that was last looked at. */
  private volatile Optional<Path> deepModel;

  // All by the URI of a root.
  private final Map<String, Path> roots = new LinkedHashMap<>();
  private final Map<String, JsonObject> editorSettings = new HashMap<>();
  private final Map<String, Configuration> configurations = new HashMap<>();

  // A problem is shown when it appears, and not again for as long as it lasts.
  private Set<String> problems = ConcurrentHashMap.newKeySet();
  private Set<String> earlierProblems = Set.of();

  @SuppressWarnings("deprecation")
  public // Older clients give only rootUri or rootPath.
  Workspace(Client client, Path userFolder, ModelStore modelStore, InitializeParams params) {
    this.client = client;
    this.userFolder = userFolder;
    this.modelStore = modelStore;
    this.deepModel = findDeepModel();
    this.initialSettings = section(params.getInitializationOptions());
    if (params.getWorkspaceFolders() != null && !params.getWorkspaceFolders().isEmpty()) {
      params.getWorkspaceFolders().forEach(folder -> addRoot(folder.getUri()));
    } else if (params.getRootUri() != null) {
      addRoot(params.getRootUri());
    } else if (params.getRootPath() != null) {
      addRoot(new File(params.getRootPath()).toURI().toString());
    }
  }

  /** The settings in a value, which may have them under our section's key. */
  static JsonObject section(@Nullable Object settings) {
    if (!(settings instanceof JsonObject object)) {
      return new JsonObject();
    }
    return object.has(SECTION) ? section(object.get(SECTION)) : object;
  }

  /** A root that is a file stands for its folder. */
  private void addRoot(String uri) {
    FileUris.toPath(uri)
        .map(path -> Files.isRegularFile(path) ? path.getParent() : path)
        .ifPresent(path -> roots.put(uri, path));
  }

  public synchronized void changeRoots(WorkspaceFoldersChangeEvent event) {
    event.getRemoved().forEach(folder -> roots.remove(folder.getUri()));
    event.getAdded().forEach(folder -> addRoot(folder.getUri()));
    reload();
  }

  /** The roots that exist. */
  public synchronized List<Path> roots() {
    return roots.values().stream().filter(Files::isDirectory).toList();
  }

  /** Asks the editor for its settings in each root. It may refuse, or never answer. */
  public synchronized CompletableFuture<Void> askForSettings() {
    List<String> scopes = new ArrayList<>(List.of(NO_ROOT));
    scopes.addAll(roots.keySet());
    List<ConfigurationItem> items = new ArrayList<>();
    for (String scope : scopes) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection(SECTION);
      item.setScopeUri(scope.equals(NO_ROOT) ? null : scope);
      items.add(item);
    }
    return client
        .remote()
        .configuration(new ConfigurationParams(items))
        .thenAccept(answers -> takeAnswers(scopes, answers));
  }

  private synchronized void takeAnswers(List<String> scopes, List<Object> answers) {
    for (int index = 0; index < Math.min(scopes.size(), answers.size()); index++) {
      if (answers.get(index) instanceof JsonObject answer) {
        editorSettings.put(scopes.get(index), section(answer));
      }
    }
    reload();
  }

  /** Takes the settings that an editor sends unasked, which hold in all roots. */
  public synchronized void takeSettings(JsonElement settings) {
    editorSettings.clear();
    editorSettings.put(NO_ROOT, section(settings));
    reload();
  }

  /** Forgets what was read from files. */
  public synchronized void reload() {
    if (!configurations.isEmpty()) {
      configurations.clear();
      earlierProblems = problems;
      problems = ConcurrentHashMap.newKeySet();
    }
  }

  /** So that what is found in a document does not depend on which were opened before it. */
  public void forgetProjects() {
    snapshot().forEach(Configuration::forgetProjects);
  }

  /** The roots, and the folders whose settings hold in them or for any of the documents. */
  public Set<Path> foldersAbove(Collection<String> uris) {
    Set<Path> folders = new HashSet<>();
    Stream.concat(roots().stream(), uris.stream().flatMap(uri -> FileUris.toPath(uri).stream()))
        .flatMap(path -> Stream.iterate(path.normalize(), Objects::nonNull, Path::getParent))
        .forEach(folders::add);
    return folders;
  }

  /**
   * Reloads if a file of settings or words has changed, or is new in a watched folder, or if the
   * deep model has come or gone. Returns whether it did.
   */
  public boolean reloadIfStale(Predicate<Path> isWatched) {
    Optional<Path> found = findDeepModel();
    boolean stale =
        !found.equals(deepModel)
            || snapshot().stream().anyMatch(settings -> settings.isStale(isWatched));
    if (stale) {
      deepModel = found;
      reload();
    }
    return stale;
  }

  private Optional<Path> findDeepModel() {
    try {
      return modelStore.isInstalled() ? Optional.of(modelStore.folder()) : Optional.empty();
    } catch (IOException e) {
      // Settings that ask for the model report why it cannot be had.
      return Optional.empty();
    }
  }

  private synchronized List<Configuration> snapshot() {
    return List.copyOf(configurations.values());
  }

  /** An open document gets the deep model if that is installed, though nobody has asked for it. */
  public Setup setupOf(String uri) {
    Path file = fileOf(uri);
    Setup asked = configurationAt(file).setupOf(file);
    Setup setup = deepModel.map(asked::withDeepModel).orElse(asked);
    return FileUris.holder(uri).isPresent() ? setup : setup.unsaved();
  }

  public boolean excludes(String uri) {
    return FileUris.holder(uri).filter(file -> configurationAt(file).excludes(file)).isPresent();
  }

  /** The root that holds the document, or else that of the project that it seems to be in. */
  public Optional<Path> projectOf(String uri) {
    Path file = fileOf(uri);
    return Optional.ofNullable(file)
        .map(Path::getParent)
        .flatMap(
            folder ->
                innermostRoot(folder)
                    .map(Map.Entry::getValue)
                    .or(() -> Optional.of(SettingsPaths.guessRoot(folder))))
        .filter(Files::isDirectory);
  }

  /** The file in which a setting for the document is best changed. */
  SettingsPaths.Target settingsFileOf(String uri) {
    return projectOf(uri)
        .map(
            root ->
                SettingsPaths.projectSettings(
                    FileUris.toPath(uri).map(Path::getParent).orElse(root), root))
        .orElseGet(() -> SettingsPaths.userSettings(userFolder));
  }

  SettingsPaths.Target userWords() {
    return SettingsPaths.userWords(userFolder);
  }

  private @Nullable Path fileOf(String uri) {
    return FileUris.holder(uri)
        .or(() -> roots().stream().findFirst().map(root -> root.resolve(UNTITLED)))
        .orElse(null);
  }

  private synchronized Optional<Map.Entry<String, Path>> innermostRoot(@Nullable Path path) {
    return roots.entrySet().stream()
        .filter(root -> path != null && path.startsWith(root.getValue()))
        .max(Comparator.comparingInt(root -> root.getValue().getNameCount()));
  }

  /** The settings of the root that holds the file. */
  public synchronized Configuration configurationAt(@Nullable Path file) {
    return configurations.computeIfAbsent(
        innermostRoot(file).map(Map.Entry::getKey).orElse(NO_ROOT), this::configure);
  }

  private Configuration configure(String scope) {
    JsonObject settings = initialSettings.deepCopy();
    JsonObject later =
        editorSettings.getOrDefault(scope, editorSettings.getOrDefault(NO_ROOT, new JsonObject()));
    later.asMap().forEach(settings::add);
    Set<String> known = earlierProblems;
    Set<String> current = problems;
    Function<MessageType, Consumer<String>> show =
        type ->
            problem -> {
              if (current.add(problem) && !known.contains(problem)) {
                client.show(type, problem);
              }
            };
    Consumer<String> report = show.apply(MessageType.Warning);
    Settings editor =
        settings.isEmpty()
            ? Settings.NONE
            : Configuration.readEditorLayer(settings.toString(), roots.get(scope), report);
    return new Configuration(
        installed,
        modelStore::installed,
        userFolder,
        editor,
        Settings.NONE,
        report,
        show.apply(MessageType.Info));
  }
}

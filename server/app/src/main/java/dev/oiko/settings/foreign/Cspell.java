package dev.oiko.settings.foreign;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import dev.oiko.settings.foreign.ForeignSettings.Section;
import dev.oiko.text.Casing;
import dev.oiko.workspace.Glob;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a configuration of cspell's, with all that it imports. One that is a program is not run.
 */
public final class Cspell {
  private static final List<String> OWN_NAMES =
      List.of(
          ".cspell.json",
          "cspell.json",
          ".cSpell.json",
          "cSpell.json",
          ".cspell.jsonc",
          "cspell.jsonc",
          ".vscode/cspell.json",
          "cspell.config.json",
          "cspell.config.jsonc",
          "cspell.config.yaml",
          "cspell.config.yml",
          "cspell.yaml",
          "cspell.yml",
          ".cspell.yaml",
          ".cspell.yml");

  /** In the order in which they are looked for. */
  static final List<String> FILE_NAMES = fileNames();

  private static final Pattern PROGRAM = Pattern.compile(".*\\.[cm]?[jt]s");
  private static final Pattern EXTENDED_GLOB = Pattern.compile("[@+?]\\(([^()]*+)\\)");
  private static final int MAX_IMPORTS = 100;

  /**
   * Those of cspell's named patterns that cover prose. The rest match what oiko passes over anyway.
   */
  private static final Map<String, String> PREDEFINED =
      Map.of(
          "everything", "/.+/",
          "cstylecomment", "/\\/\\/.*|\\/\\*[^]*?\\*\\//",
          "string", "/\"(?:\\\\.|[^\"\\n])*+\"|'(?:\\\\.|[^'\\n])*+'|`[^`]*+`/");

  /** The settings in one file, and the folder that its globs start from. */
  private record Part(Tree tree, Path file, Path globRoot) {}

  private final ForeignFiles files;
  private final Set<Path> imported = new HashSet<>();
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Supplier<List<String>>> dictionaries = new HashMap<>();
  private final Map<String, List<String>> namedPatterns = new HashMap<>();
  private final List<Glob> exclude = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  private Cspell(ForeignFiles files) {
    this.files = files;
  }

  private static List<String> fileNames() {
    Set<String> names = new LinkedHashSet<>(List.of("package.json"));
    names.addAll(OWN_NAMES);
    names.addAll(List.of(".vscode/cSpell.json", ".vscode/.cspell.json"));
    for (String folder : List.of("", ".config/")) {
      OWN_NAMES.stream()
          .filter(name -> !name.contains("/"))
          .forEach(name -> names.add(folder + name));
      for (String ending :
          List.of("json", "jsonc", "yaml", "yml", "toml", "js", "cjs", "mjs", "ts", "cts", "mts")) {
        names.addAll(
            List.of(folder + "cspell.config." + ending, folder + ".cspell.config." + ending));
      }
    }
    return List.copyOf(names);
  }

  /** Whether it has one of the usual names, so that a fault in it is an error and not a notice. */
  static boolean isOwnFile(Path file) {
    return OWN_NAMES.contains(String.valueOf(file.getFileName()));
  }

  static Optional<ForeignSettings> read(Path file, List<ForeignSettings> outer, ForeignFiles files)
      throws IOException {
    Cspell cspell = new Cspell(files);
    outer.forEach(settings -> cspell.dictionaries.putAll(settings.dictionaries()));
    cspell.load(file);
    cspell.parts.forEach(cspell::readDefinitions);
    cspell.parts.forEach(cspell::readSettings);
    return cspell.parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ForeignSettings(file, cspell.exclude, cspell.sections, cspell.dictionaries));
  }

  private void load(Path file) throws IOException {
    if (PROGRAM.matcher(file.toString()).matches()) {
      throw new IOException("it is a program, and oiko runs none");
    }
    Tree tree =
        file.endsWith("package.json")
            ? files.treeIfMentions(file, "\"cspell\"").get("cspell")
            : withoutPrefixes(Tree.parse(file, files.text(file)));
    if (!tree.exists() || !imported.add(file)) {
      return;
    } else if (imported.size() > MAX_IMPORTS) {
      throw new IOException("there are more than " + MAX_IMPORTS + " imports");
    }
    for (String name : tree.get("import").texts()) {
      try {
        load(locate(name, file));
      } catch (IOException | InvalidPathException e) {
        files.notHonoured(
            file,
            "the import of " + name,
            e instanceof IOException cause ? Problems.reason(cause) : "it is no path");
      }
    }
    Path folder = file.resolveSibling("");
    Path usual =
        folder.endsWith(".vscode") || folder.endsWith(".config")
            ? folder.resolveSibling("")
            : folder;
    parts.add(new Part(tree, file, folder(tree.get("globRoot"), file, usual)));
  }

  /** VS Code's own settings have cspell's under a prefix. */
  private static Tree withoutPrefixes(Tree tree) {
    Map<String, @Nullable Object> members = new HashMap<>();
    tree.keys()
        .forEach(key -> members.put(key.replaceFirst("^cSpell\\.", ""), tree.get(key).value()));
    return new Tree(members);
  }

  private static Path folder(Tree setting, Path file, Path otherwise) {
    return setting
        .text()
        .filter(name -> name.matches("[\\w ./-]++"))
        .map(name -> file.resolveSibling(name).normalize())
        .orElse(otherwise);
  }

  /** A name is a path from the file, or from the project's root, or from an installed package. */
  private static Path locate(String name, Path file) throws IOException {
    if (name.contains("://")) {
      throw new IOException("oiko fetches nothing");
    }
    String relative = name.replaceFirst("^\\$\\{(?:cwd|workspaceFolder|workspaceRoot)}/", "");
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      Path installed = folder.resolve("node_modules").resolve(relative);
      for (Path candidate :
          List.of(
              folder.resolve(relative),
              installed,
              installed.resolve("cspell-ext.json"),
              installed.resolve("cspell.json"))) {
        if (Files.isRegularFile(candidate)) {
          return candidate.normalize();
        }
      }
      if (Files.exists(folder.resolve(".git"))) {
        break;
      }
    }
    return file.resolveSibling(relative).normalize();
  }

  /** The settings for all files, and those for some. */
  private static List<Tree> levels(Tree tree) {
    List<Tree> levels = new ArrayList<>(List.of(tree));
    levels.addAll(tree.get("overrides").items());
    List.copyOf(levels).forEach(level -> levels.addAll(level.get("languageSettings").items()));
    return levels;
  }

  private void readDefinitions(Part part) {
    for (Tree level : levels(part.tree)) {
      for (Tree definition : level.get("dictionaryDefinitions").items()) {
        dictionaries.put(
            nameOf(definition), Suppliers.memoize(() -> wordsOf(definition, part.file)));
      }
      for (Tree pattern : level.get("patterns").items()) {
        namedPatterns.put(Casing.lower(nameOf(pattern)), pattern.get("pattern").texts());
      }
    }
  }

  private static String nameOf(Tree definition) {
    return definition.get("name").text().or(definition.get("path")::text).orElse("");
  }

  private List<String> wordsOf(Tree definition, Path file) {
    String path = String.join("/", texts(definition, "path", "file"));
    List<String> entries = new ArrayList<>(texts(definition, "words", "ignoreWords"));
    try {
      if (path.contains(".trie")) {
        throw new IOException("oiko reads only lists of words");
      } else if (!path.isEmpty()) {
        files.text(locate(path, file)).lines().forEach(line -> entries.add(line.split("#", 2)[0]));
      }
    } catch (IOException | InvalidPathException e) {
      files.notHonoured(
          file,
          "the dictionary " + path,
          e instanceof IOException cause ? Problems.reason(cause) : "it is no path");
    }
    return entries(entries.stream());
  }

  /** The words of entries in cspell's notation, in which "!" forbids and "*" and "+" compound. */
  public static List<String> entries(Stream<String> entries) {
    return entries
        .flatMap(Splitter.onPattern("[\\s,;]").omitEmptyStrings()::splitToStream)
        .filter(entry -> !entry.startsWith("!"))
        .map(entry -> entry.replaceAll("^[~=*+\"]++|[*+\"]++$", ""))
        .toList();
  }

  private static List<String> texts(Tree tree, String... keys) {
    return Stream.of(keys).flatMap(key -> tree.get(key).texts().stream()).toList();
  }

  private void readSettings(Part part) {
    exclude.addAll(globs(part.tree.get("ignorePaths"), part));
    addSections(part.tree, file -> true, part);
    for (Tree override : part.tree.get("overrides").items()) {
      List<Glob> globs = globs(override.get("filename"), part);
      addSections(
          override,
          file ->
              globs.stream().anyMatch(glob -> !glob.isNegated() && glob.matches(file))
                  && globs.stream().noneMatch(glob -> glob.isNegated() && glob.matches(file)),
          part);
    }
    if (part.tree.get("plugins").exists()) {
      files.notHonoured(part.file, "plugins", "they are programs, and oiko runs none");
    }
  }

  private List<Glob> globs(Tree list, Part part) {
    List<Glob> globs = new ArrayList<>();
    for (Tree item : list.items()) {
      String glob =
          item.text().or(item.get("glob")::text).orElse("").replaceFirst("^\\$\\{cwd}", "");
      String plain =
          EXTENDED_GLOB
              .matcher(glob)
              .replaceAll(
                  group ->
                      Matcher.quoteReplacement(
                          "{"
                              + group.group(1).replace('|', ',')
                              + (group.group().startsWith("?") ? ",}" : "}")));
      if (plain.contains("!(") || plain.contains("*(")) {
        files.notHonoured(part.file, '"' + glob + '"', "oiko's globs have no such group");
      } else {
        globs.addAll(
            files.globs(
                List.of(plain), folder(item.get("root"), part.file, part.globRoot), part.file));
      }
    }
    return globs;
  }

  private void addSections(Tree tree, Predicate<Path> paths, Part part) {
    sections.add(section(tree, paths, part));
    for (Tree settings : tree.get("languageSettings").items()) {
      List<String> ids = settings.get("languageId").commaSeparated();
      List<String> locales = settings.get("locale").commaSeparated();
      // Turning off a locale that is not English is no reason to pass over a file.
      if (!settings.get("enabled").is(false) || locales.isEmpty()) {
        sections.add(section(settings, paths.and(file -> hasAnyFormat(file, ids)), part));
      }
    }
  }

  /** An id with "!" in front rules a format out. */
  private boolean hasAnyFormat(Path file, List<String> ids) {
    return ids.stream()
            .noneMatch(id -> id.startsWith("!") && files.hasFormat(file, id.substring(1)))
        && (ids.stream().allMatch(id -> id.startsWith("!"))
            || ids.stream().anyMatch(id -> id.equals("*") || files.hasFormat(file, id)));
  }

  private Section section(Tree tree, Predicate<Path> paths, Part part) {
    Section section = new Section(paths);
    // Turned off for all files, cspell has perhaps been replaced, and oiko is not meant.
    section.isChecked =
        !tree.get("enabled").is(false)
            || !(tree.get("filename").exists() || tree.get("languageId").exists());
    section.words.addAll(entries(texts(tree, "words", "ignoreWords", "userWords").stream()));
    Set<String> enabled = new LinkedHashSet<>(texts(tree, "dictionaries", "noSuggestDictionaries"));
    tree.get("dictionaryDefinitions").items().stream()
        .filter(definition -> definition.get("addWords").is(true))
        .forEach(definition -> enabled.add(nameOf(definition)));
    for (String name : enabled) {
      section.words.addAll(
          dictionaries.getOrDefault(name.replaceFirst("^(?:!!)++", ""), List::of).get());
    }
    patterns(tree.get("ignoreRegExpList"), part)
        .forEach(pattern -> section.allowances.add(Allowance.ofText(pattern)));
    List<ForeignPattern> included = patterns(tree.get("includeRegExpList"), part);
    if (!included.isEmpty()) {
      section.allowances.add(Allowance.ofAllBut(included));
    }
    if (tree.get("allowCompoundWords").is(true)) {
      section.allowances.add(Allowance.ofCompounds());
    }
    tree.get("minWordLength")
        .text()
        .filter(length -> length.matches("\\d{1,3}"))
        .ifPresent(
            length ->
                section.allowances.add(Allowance.ofWordsShorterThan(Integer.parseInt(length))));
    return section;
  }

  /** An entry is an expression, or the name of some. */
  private List<ForeignPattern> patterns(Tree list, Part part) {
    Set<String> seen = new HashSet<>();
    List<String> sources = new ArrayList<>();
    for (List<String> waiting = new ArrayList<>(list.texts()); !waiting.isEmpty(); ) {
      String entry = waiting.remove(waiting.size() - 1);
      List<String> named = namedPatterns.get(Casing.lower(entry));
      if (named == null) {
        sources.add(PREDEFINED.getOrDefault(Casing.lower(entry), entry));
      } else if (seen.add(Casing.lower(entry))) {
        waiting.addAll(named);
      }
    }
    return files.patterns(sources, RegexDialects::ofCspell, part.file);
  }
}

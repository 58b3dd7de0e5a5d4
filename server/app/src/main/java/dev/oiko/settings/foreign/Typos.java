package dev.oiko.settings.foreign;

import dev.oiko.settings.foreign.ForeignSettings.Section;
import dev.oiko.workspace.Glob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads a configuration of the checker typos. */
final class Typos {
  /** In the order in which they are looked for. */
  static final List<String> FILE_NAMES =
      List.of("typos.toml", "_typos.toml", ".typos.toml", "Cargo.toml", "pyproject.toml");

  private Typos() {}

  static Optional<ForeignSettings> read(Path file, ForeignFiles files) throws IOException {
    Tree tree = settingsIn(file, files);
    if (!tree.exists()) {
      return Optional.empty();
    }
    Path folder = file.resolveSibling("");
    List<Section> sections =
        new ArrayList<>(List.of(section(tree.get("default"), path -> true, file, files)));
    for (String type : tree.get("type").keys()) {
      Tree settings = tree.get("type", type);
      List<Glob> globs = files.globs(settings.get("extend-glob").texts(), folder, file);
      Section section =
          section(
              settings,
              path ->
                  files.hasFormat(path, type)
                      || globs.stream().anyMatch(glob -> glob.matches(path)),
              file,
              files);
      section.isChecked = !settings.get("check-file").is(false);
      sections.add(section);
    }
    List<Glob> exclude = files.globs(tree.get("files", "extend-exclude").texts(), folder, file);
    return Optional.of(new ForeignSettings(file, exclude, sections, Map.of()));
  }

  private static Tree settingsIn(Path file, ForeignFiles files) throws IOException {
    if (file.endsWith("pyproject.toml")) {
      return files.treeIfMentions(file, "typos").get("tool", "typos");
    } else if (file.endsWith("Cargo.toml")) {
      Tree manifest = files.treeIfMentions(file, "typos");
      Tree ofWorkspace = manifest.get("workspace", "metadata", "typos");
      return ofWorkspace.exists() ? ofWorkspace : manifest.get("package", "metadata", "typos");
    }
    return Tree.parse(file, files.text(file));
  }

  private static Section section(Tree tree, Predicate<Path> paths, Path file, ForeignFiles files) {
    Section section = new Section(paths);
    section.words.addAll(accepted(tree.get("extend-words")));
    List<String> identifiers = accepted(tree.get("extend-identifiers"));
    section.words.addAll(identifiers);
    List<String> ofIdentifiers = new ArrayList<>(tree.get("extend-ignore-identifiers-re").texts());
    // A word list covers an identifier, but not the parts that it is cut into.
    String compound =
        identifiers.stream()
            .filter(name -> name.matches("\\w+[A-Z_\\d]\\w*"))
            .collect(Collectors.joining("|"));
    if (!compound.isEmpty()) {
      ofIdentifiers.add("^(?:" + compound + ")$");
    }
    files
        .patterns(ofIdentifiers, RegexDialects::ofRust, file)
        .forEach(pattern -> section.allowances.add(Allowance.ofIdentifiers(pattern)));
    files
        .patterns(tree.get("extend-ignore-words-re").texts(), RegexDialects::ofRust, file)
        .forEach(pattern -> section.allowances.add(Allowance.ofWords(pattern)));
    files
        .patterns(tree.get("extend-ignore-re").texts(), RegexDialects::ofRust, file)
        .forEach(pattern -> section.allowances.add(Allowance.ofText(pattern)));
    return section;
  }

  /** A table maps words to their corrections, and an accepted word to itself. */
  private static List<String> accepted(Tree table) {
    return table.keys().stream()
        .filter(word -> table.get(word).text().filter(word::equalsIgnoreCase).isPresent())
        .toList();
  }
}

package dev.oiko.settings.foreign;

import dev.oiko.settings.foreign.ForeignSettings.Section;
import dev.oiko.text.Casing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a configuration of codespell's. */
final class Codespell {
  static final List<String> FILE_NAMES = List.of("pyproject.toml", "setup.cfg", ".codespellrc");

  private Codespell() {}

  static Optional<ForeignSettings> read(Path file, ForeignFiles files) throws IOException {
    Tree tree =
        file.toString().endsWith(".toml")
            ? files.treeIfMentions(file, "codespell").get("tool", "codespell")
            : sectionOfIni(files.text(file));
    if (!tree.exists()) {
      return Optional.empty();
    }
    Section section = new Section(path -> true);
    section.words.addAll(tree.get("ignore-words-list").commaSeparated());
    for (String list : tree.get("ignore-words").commaSeparated()) {
      // A line that is more than a word matches nothing, so people use those as comments.
      files
          .textOf(list, file)
          .lines()
          .map(String::strip)
          .filter(line -> line.matches("[\\p{L}\\d'’_-]++"))
          .forEach(section.words::add);
    }
    for (String list : tree.get("exclude-file").commaSeparated()) {
      section.allowances.add(
          Allowance.ofLines(
              files
                  .textOf(list, file)
                  .lines()
                  .map(String::stripTrailing)
                  .collect(Collectors.toSet())));
    }
    Stream.concat(
            files
                .patterns(
                    tree.get("ignore-regex").texts(),
                    source -> RegexDialects.ofPython("(?m)" + source),
                    file)
                .stream(),
            files
                .patterns(
                    tree.get("ignore-multiline-regex").texts(),
                    source -> RegexDialects.ofPython("(?s)" + source),
                    file)
                .stream())
        .forEach(pattern -> section.allowances.add(Allowance.ofText(pattern)));
    List<String> skipped = tree.get("skip").commaSeparated().stream().map(Codespell::glob).toList();
    return Optional.of(
        new ForeignSettings(
            file, files.globs(skipped, file.resolveSibling(""), file), List.of(section), Map.of()));
  }

  /** In codespell's patterns, a star crosses folders, and a path starts with "./". */
  private static String glob(String pattern) {
    return pattern.contains("/")
        ? pattern.replaceAll("\\*++", "**").replaceFirst("^\\./", "/")
        : pattern;
  }

  /** The section {@code [codespell]}, as Python's configparser reads it. */
  private static Tree sectionOfIni(String text) {
    Map<String, String> values = new HashMap<>();
    boolean inside = false;
    String key = "";
    int keyIndent = Integer.MAX_VALUE;
    for (String line : text.lines().toList()) {
      String content = line.strip();
      int indent = line.length() - line.stripLeading().length();
      if (content.isEmpty() || content.startsWith("#") || content.startsWith(";")) {
        continue;
      }
      if (indent > keyIndent) {
        values.computeIfPresent(key, (unused, value) -> value + "\n" + content);
      } else if (content.startsWith("[")) {
        inside = content.startsWith("[codespell]");
        keyIndent = Integer.MAX_VALUE;
      } else {
        String[] parts = content.split("[=:]", 2);
        key = inside ? Casing.lower(parts[0].strip()) : "";
        keyIndent = indent;
        if (inside) {
          values.put(key, parts.length == 2 ? parts[1].strip() : "");
        }
      }
    }
    return new Tree(values.isEmpty() ? null : values);
  }
}

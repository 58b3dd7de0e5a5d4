package dev.oiko.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * The words in a configuration file of cspell's.
 *
 * @param lists the word lists that it defines and turns on, as it writes their paths
 */
record Cspell(List<String> words, List<String> lists) {
  /** In the order in which they are looked for. Those that are programs are never run. */
  static final List<String> FILE_NAMES =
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

  static Cspell parse(String fileName, String text) throws IOException {
    Object parsed = fileName.endsWith("ml") ? Yaml.parse(text) : plain(Json.parse(text));
    // A package.json has the settings under one key, and VS Code's settings have a prefix.
    Object root = get(parsed, "cspell") instanceof Map<?, ?> section ? section : parsed;
    List<String> lists = new ArrayList<>();
    for (Object list : items(root, "dictionaryDefinitions")) {
      if (get(list, "path") instanceof String path
          && path.endsWith(".txt")
          && !path.contains("://")
          && (Boolean.TRUE.equals(get(list, "addWords"))
              || items(root, "dictionaries").contains(get(list, "name")))) {
        lists.add(path);
      }
    }
    Stream<String> words =
        Stream.of("words", "ignoreWords", "userWords", "cSpell.words", "cSpell.userWords")
            .flatMap(key -> items(root, key).stream())
            .map(String::valueOf);
    return new Cspell(entries(words), lists);
  }

  /** The words of entries in cspell's notation, in which "!" forbids and "*" and "+" compound. */
  static List<String> entries(Stream<String> entries) {
    return entries
        .filter(entry -> !entry.startsWith("!"))
        .map(entry -> entry.replaceAll("^[~*+]++|[*+]++$", ""))
        .toList();
  }

  private static @Nullable Object get(@Nullable Object object, String key) {
    return object instanceof Map<?, ?> map ? map.get(key) : null;
  }

  private static List<?> items(@Nullable Object object, String key) {
    return get(object, key) instanceof List<?> list ? list : List.of();
  }

  private static Object plain(Json json) {
    return switch (json.kind()) {
      case OBJECT ->
          json.children().stream().collect(Collectors.toMap(Json::key, Cspell::plain, (a, b) -> b));
      case ARRAY -> json.children().stream().map(Cspell::plain).toList();
      case BOOLEAN -> Boolean.valueOf(json.text());
      case STRING, NUMBER, NULL -> json.text();
    };
  }

  /** A class of its own, so that the library is loaded only when it is needed. */
  private static final class Yaml {
    static @Nullable Object parse(String text) throws IOException {
      try {
        return new Load(LoadSettings.builder().setMaxAliasesForCollections(0).build())
            .loadFromString(text);
      } catch (YamlEngineException | StackOverflowError e) {
        throw new IOException("not valid YAML", e);
      }
    }
  }
}

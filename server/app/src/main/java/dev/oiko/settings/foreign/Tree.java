package dev.oiko.settings.foreign;

import com.google.common.base.Splitter;
import dev.oiko.settings.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A value in a file of JSON, YAML or TOML. What is missing, or of another kind, reads as empty. */
record Tree(@Nullable Object value) {
  private static final int MAX_YAML_ALIASES = 20;

  /** Reads a file, whose syntax is told from its name. */
  static Tree parse(Path file, String text) throws IOException {
    String name = String.valueOf(file.getFileName());
    try {
      return new Tree(
          name.endsWith(".toml")
              ? FromToml.parse(text)
              : name.endsWith("ml") ? FromYaml.parse(text) : plain(Json.parse(text)));
    } catch (StackOverflowError e) {
      throw new IOException("it is nested too deeply", e);
    }
  }

  boolean exists() {
    return value != null;
  }

  boolean is(boolean flag) {
    return Boolean.valueOf(flag).equals(value);
  }

  /** The value that the keys lead to. */
  Tree get(String... keys) {
    Object found = value;
    for (String key : keys) {
      found = found instanceof Map<?, ?> map ? map.get(key) : null;
    }
    return new Tree(found);
  }

  List<String> keys() {
    return value instanceof Map<?, ?> map
        ? map.keySet().stream().map(String::valueOf).toList()
        : List.of();
  }

  /** The items of a list. Any other value is a list of one. */
  List<Tree> items() {
    return value instanceof List<?> list
        ? list.stream().map(Tree::new).toList()
        : exists() ? List.of(this) : List.of();
  }

  Optional<String> text() {
    return value instanceof Map || value instanceof List
        ? Optional.empty()
        : Optional.ofNullable(value).map(String::valueOf);
  }

  List<String> texts() {
    return items().stream().flatMap(item -> item.text().stream()).toList();
  }

  /** The parts of texts that are lists with commas. */
  List<String> commaSeparated() {
    return texts().stream()
        .flatMap(Splitter.onPattern("[,\n]").trimResults().omitEmptyStrings()::splitToStream)
        .toList();
  }

  private static @Nullable Object plain(Json json) {
    return switch (json.kind()) {
      case OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        json.children().forEach(member -> members.put(member.key(), plain(member)));
        yield members;
      }
      case ARRAY -> json.children().stream().map(Tree::plain).toList();
      case BOOLEAN -> Boolean.valueOf(json.text());
      case STRING, NUMBER -> json.text();
      case NULL -> null;
    };
  }

  // Classes of their own, so that each library is loaded only when it is needed.

  private static final class FromYaml {
    static @Nullable Object parse(String text) throws IOException {
      try {
        return new Load(
                LoadSettings.builder().setMaxAliasesForCollections(MAX_YAML_ALIASES).build())
            .loadFromString(text);
      } catch (YamlEngineException e) {
        throw new IOException("not valid YAML", e);
      }
    }
  }

  private static final class FromToml {
    static Object parse(String text) throws IOException {
      TomlParseResult result;
      try {
        result = Toml.parse(text);
      } catch (RuntimeException | AssertionError e) {
        throw new IOException("not valid TOML", e);
      }
      if (result.hasErrors()) {
        throw new IOException("not valid TOML on line " + result.errors().get(0).position().line());
      }
      return plain(result);
    }

    private static Object plain(Object value) {
      if (value instanceof TomlTable table) {
        Map<String, Object> members = new LinkedHashMap<>();
        table.entrySet().forEach(member -> members.put(member.getKey(), plain(member.getValue())));
        return members;
      }
      return value instanceof TomlArray array
          ? array.toList().stream().map(FromToml::plain).toList()
          : value;
    }
  }
}

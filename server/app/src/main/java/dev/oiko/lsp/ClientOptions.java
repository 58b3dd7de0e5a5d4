package dev.oiko.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oiko.check.Languages;
import dev.oiko.lang.Language;
import dev.oiko.workspace.DictionaryRoots;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings that an editor passes as {@code initializationOptions}. */
record ClientOptions(String language, List<Path> dictionaries) {
  static final ClientOptions DEFAULTS = new ClientOptions(Languages.AUTO, List.of());

  /** Reads the options, bare or under the key {@code oiko}. What is missing has its default. */
  static ClientOptions of(@Nullable Object options) {
    if (!(options instanceof JsonObject json)) {
      return DEFAULTS;
    } else if (json.get("oiko") instanceof JsonObject section) {
      return of(section);
    }
    return new ClientOptions(
        strings(json.get("language")).findFirst().orElse(DEFAULTS.language),
        strings(json.get("dictionaries")).map(Path::of).toList());
  }

  private static Stream<String> strings(@Nullable JsonElement value) {
    Stream<JsonElement> items =
        value != null && value.isJsonArray()
            ? value.getAsJsonArray().asList().stream()
            : Stream.ofNullable(value);
    return items.filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString);
  }

  Language load() {
    return new Languages(DictionaryRoots.after(dictionaries)).get(language);
  }
}

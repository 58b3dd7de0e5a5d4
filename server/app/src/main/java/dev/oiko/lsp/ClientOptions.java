package dev.oiko.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oiko.check.Languages;
import dev.oiko.markup.source.SourceCode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings that an editor passes as {@code initializationOptions}. */
record ClientOptions(String language, List<Path> dictionaries, SourceCode.Options source) {
  static final ClientOptions DEFAULTS =
      new ClientOptions(Languages.AUTO, List.of(), SourceCode.Options.DEFAULT);

  /** Reads the options, bare or under the key {@code oiko}. What is missing has its default. */
  static ClientOptions of(@Nullable Object options) {
    if (!(options instanceof JsonObject json)) {
      return DEFAULTS;
    } else if (json.get("oiko") instanceof JsonObject section) {
      return of(section);
    }
    return new ClientOptions(
        strings(json.get("language")).findFirst().orElse(DEFAULTS.language),
        strings(json.get("dictionaries")).map(Path::of).toList(),
        new SourceCode.Options(
            isTrue(json.get("checkStrings")), isTrue(json.get("checkIdentifiers"))));
  }

  private static Stream<String> strings(@Nullable JsonElement value) {
    Stream<JsonElement> items =
        value != null && value.isJsonArray()
            ? value.getAsJsonArray().asList().stream()
            : Stream.ofNullable(value);
    return items.filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString);
  }

  private static boolean isTrue(@Nullable JsonElement value) {
    return strings(value).anyMatch("true"::equals);
  }
}

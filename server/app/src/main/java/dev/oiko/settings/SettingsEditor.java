package dev.oiko.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import dev.oiko.settings.json.Json;
import dev.oiko.text.LineIndex;
import dev.oiko.workspace.AtomicFiles;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.TextFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Changes a settings file in place. Its comments and its layout stay. */
public final class SettingsEditor {
  private static final String OFF = "\"off\"";

  private SettingsEditor() {}

  private interface Edit {
    String apply(String text) throws IOException;
  }

  /** Turns a known rule off, also in the overrides that name it. */
  public static void turnOff(SettingsPaths.Target settings, String rule) throws IOException {
    edit(
        settings,
        original -> {
          String text = original;
          for (int count = overrides(text).size(), index = 0; index < count; index++) {
            Optional<Json> level =
                overrides(text).get(index).get("rules").flatMap(rules -> rules.get(rule));
            text = level.isEmpty() ? text : replace(text, level.get(), OFF);
          }
          return put(text, Json.parse(text), List.of("rules", rule), OFF);
        });
  }

  /** Adds the globs that {@code exclude} lacks, and counts them. Its own keep the last word. */
  public static int exclude(SettingsPaths.Target settings, List<String> globs) throws IOException {
    if (globs.isEmpty()) {
      return 0;
    }
    Set<String> added = new LinkedHashSet<>(globs);
    edit(
        settings,
        text -> {
          Json root = Json.parse(text);
          root.strings("exclude").forEach(added::remove);
          String items =
              added.stream()
                  .map(glob -> new JsonPrimitive(glob).toString())
                  .collect(Collectors.joining(", "));
          Optional<Json> first =
              root.get("exclude").flatMap(list -> list.children().stream().findFirst());
          return added.isEmpty()
              ? text
              : first.isEmpty()
                  ? put(text, root, List.of("exclude"), "[" + items + "]")
                  : text.substring(0, first.get().start())
                      + items
                      + ", "
                      + text.substring(first.get().start());
        });
    return added.size();
  }

  private static synchronized void edit(SettingsPaths.Target settings, Edit edit)
      throws IOException {
    settings.prepare();
    Path file = settings.file();
    byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    String text = TextFiles.decode(bytes, null);
    try {
      if (Json.parse(text).end() == 0) {
        text += "{\n  \"version\": " + SettingsReader.VERSION + "\n}\n";
      }
      text = edit.apply(text);
    } catch (IOException e) {
      throw new FileSystemException(file.toString(), null, Problems.reason(e));
    }
    AtomicFiles.write(file, text.getBytes(UTF_8));
  }

  private static List<Json> overrides(String text) throws IOException {
    return Json.parse(text).get("overrides").map(Json::children).orElse(List.of());
  }

  /** The text in which the keys lead from {@code value} to the given JSON. */
  private static String put(String text, Json value, List<String> keys, String json)
      throws IOException {
    if (keys.isEmpty()) {
      return replace(text, value, json);
    } else if (value.kind() != Json.Kind.OBJECT) {
      throw new IOException(
          "line " + value.line() + ": expected an object, found " + value.describe());
    }
    Optional<Json> member = value.get(keys.get(0));
    if (member.isPresent()) {
      return put(text, member.get(), keys.subList(1, keys.size()), json);
    } else if (value.children().isEmpty()) {
      return text.substring(0, value.start() + 1)
          + " "
          + member(keys, json)
          + " "
          + text.substring(value.start() + 1);
    }
    Json last = value.children().get(value.children().size() - 1);
    String lastLine = text.lines().skip(last.line() - 1).findFirst().orElse("");
    boolean oneLine = text.substring(value.start(), last.start()).lines().count() == 1;
    String indent = lastLine.substring(0, lastLine.length() - lastLine.stripLeading().length());
    String separator = oneLine ? ", " : "," + LineIndex.newlineOf(text) + indent;
    return text.substring(0, last.end())
        + separator
        + member(keys, json)
        + text.substring(last.end());
  }

  private static String member(List<String> keys, String json) {
    String value =
        keys.size() == 1 ? json : "{ " + member(keys.subList(1, keys.size()), json) + " }";
    return '"' + keys.get(0) + "\": " + value;
  }

  private static String replace(String text, Json value, String replacement) {
    return text.substring(0, value.start()) + replacement + text.substring(value.end());
  }
}

package dev.oiko.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.text.LineIndex;
import dev.oiko.workspace.AtomicFiles;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.TextFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Changes a settings file in place. Its comments and its layout stay. */
public final class SettingsEditor {
  private static final String OFF = "\"off\"";

  private SettingsEditor() {}

  /** Turns a known rule off, also in the overrides that name it. */
  public static synchronized void turnOff(SettingsPaths.Target settings, String rule)
      throws IOException {
    settings.prepare();
    Path file = settings.file();
    byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    String text = TextFiles.decode(bytes, null);
    try {
      if (Json.parse(text).end() == 0) {
        text += "{\n  \"version\": " + SettingsReader.VERSION + "\n}\n";
      }
      for (int count = overrides(text).size(), index = 0; index < count; index++) {
        Optional<Json> level =
            overrides(text).get(index).get("rules").flatMap(rules -> rules.get(rule));
        text = level.isEmpty() ? text : replace(text, level.get(), OFF);
      }
      text = put(text, Json.parse(text), List.of("rules", rule));
    } catch (IOException e) {
      throw new FileSystemException(file.toString(), null, Problems.reason(e));
    }
    AtomicFiles.write(file, text.getBytes(UTF_8));
  }

  private static List<Json> overrides(String text) throws IOException {
    return Json.parse(text).get("overrides").map(Json::children).orElse(List.of());
  }

  /** The text in which the keys lead from {@code value} to "off". */
  private static String put(String text, Json value, List<String> keys) throws IOException {
    if (keys.isEmpty()) {
      return replace(text, value, OFF);
    } else if (value.kind() != Json.Kind.OBJECT) {
      throw new IOException(
          "line " + value.line() + ": expected an object, found " + value.describe());
    }
    Optional<Json> member = value.get(keys.get(0));
    if (member.isPresent()) {
      return put(text, member.get(), keys.subList(1, keys.size()));
    } else if (value.children().isEmpty()) {
      return text.substring(0, value.start() + 1)
          + " "
          + member(keys)
          + " "
          + text.substring(value.start() + 1);
    }
    Json last = value.children().get(value.children().size() - 1);
    String lastLine = text.lines().skip(last.line() - 1).findFirst().orElse("");
    boolean oneLine = text.substring(value.start(), last.start()).lines().count() == 1;
    String indent = lastLine.substring(0, lastLine.length() - lastLine.stripLeading().length());
    String separator = oneLine ? ", " : "," + LineIndex.newlineOf(text) + indent;
    return text.substring(0, last.end()) + separator + member(keys) + text.substring(last.end());
  }

  private static String member(List<String> keys) {
    String value = keys.size() == 1 ? OFF : "{ " + member(keys.subList(1, keys.size())) + " }";
    return '"' + keys.get(0) + "\": " + value;
  }

  private static String replace(String text, Json value, String replacement) {
    return text.substring(0, value.start()) + replacement + text.substring(value.end());
  }
}

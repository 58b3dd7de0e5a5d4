package dev.oiko.bench.accuracy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A checker with its default settings.
 *
 * @param command checks the current folder
 * @param highestStatus the exit status with which it says that it has found something
 * @param parser reads a line of its output
 */
record Tool(
    String name, List<String> command, int highestStatus, Function<String, Optional<Hit>> parser) {
  private static final Pattern CSPELL_LINE =
      Pattern.compile(
          "(.+?):\\d+:(\\d+) - [\\w ]+ \\((.+?)\\)(?:.*?Suggestions: \\[([^,*\\]]+))?.*");

  static Tool oiko(Path launcher, String severity) {
    return new Tool(
        "oiko, " + severity,
        List.of(launcher.toString(), "check", "--format", "json", "--min-severity", severity, "."),
        1,
        Tool::parseOiko);
  }

  /** It needs {@code oiko model install}. */
  static Tool deepOiko(Path launcher) {
    return new Tool(
        "oiko, deep",
        List.of(launcher.toString(), "check", "--format", "json", "--deep", "."),
        1,
        Tool::parseOiko);
  }

  static Tool typos(Path work) {
    return new Tool(
        "typos",
        List.of(work.resolve("typos/bin/typos").toString(), "--isolated", "--format", "json", "."),
        2,
        Tool::parseTypos);
  }

  static Tool cspell(Path work) {
    String program = work.resolve("node_modules/cspell/bin.mjs").toString();
    return new Tool(
        "cspell",
        List.of(
            "node", program, "lint", "--no-progress", "--no-summary", "--show-suggestions", "."),
        1,
        Tool::parseCspell);
  }

  static Tool languageTool(Path work) {
    return new Tool(
        "LanguageTool",
        List.of("java", "-cp", work + "/languagetool/*:" + work, "LanguageTool", ".", "suggest"),
        0,
        Tool::parseLanguageTool);
  }

  List<Hit> check(Path folder) throws IOException, InterruptedException {
    List<Hit> hits = new ArrayList<>();
    for (String line : Commands.linesOf(command, folder, highestStatus)) {
      parser.apply(line).ifPresent(hits::add);
    }
    return hits;
  }

  private static Optional<Hit> parseOiko(String line) {
    JsonObject json = JsonParser.parseString(line).getAsJsonObject();
    String text = json.get("text").getAsString();
    return Optional.of(
        new Hit(
            json.get("path").getAsString(),
            json.get("column").getAsInt() - 1,
            text,
            firstOr(json.get("suggestions"), text),
            json.get("rule").getAsString().equals("spelling")));
  }

  /** A typo in a file's name has no line, and is left out. */
  private static Optional<Hit> parseTypos(String line) {
    JsonObject json = JsonParser.parseString(line).getAsJsonObject();
    if (!json.has("typo") || !json.has("line_num")) {
      return Optional.empty();
    }
    String text = json.get("typo").getAsString();
    return Optional.of(
        new Hit(
            json.get("path").getAsString(),
            json.get("byte_offset").getAsInt(),
            text,
            firstOr(json.get("corrections"), text),
            true));
  }

  private static String firstOr(@Nullable JsonElement list, String otherwise) {
    return list != null && list.isJsonArray() && !list.getAsJsonArray().isEmpty()
        ? list.getAsJsonArray().get(0).getAsString()
        : otherwise;
  }

  private static Optional<Hit> parseCspell(String line) {
    Matcher parts = CSPELL_LINE.matcher(line);
    if (!parts.matches()) {
      throw new IllegalArgumentException("not a finding of cspell: " + line);
    }
    return Optional.of(
        new Hit(
            parts.group(1),
            Integer.parseInt(parts.group(2)) - 1,
            parts.group(3),
            parts.group(parts.group(4) == null ? 3 : 4),
            true));
  }

  private static Optional<Hit> parseLanguageTool(String line) {
    String[] fields = line.split("\t", -1);
    return Optional.of(
        new Hit(fields[0], Integer.parseInt(fields[1]), fields[2], fields[3], false));
  }
}

package dev.oiko.settings;

import dev.oiko.finding.Severity;
import dev.oiko.lang.registry.Rules;
import dev.oiko.settings.json.Json;
import dev.oiko.workspace.Glob;
import dev.oiko.workspace.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one layer of settings. What is wrong is reported and left out; the rest holds. */
final class SettingsReader {
  static final int VERSION = 1;

  private static final List<String> OVERRIDABLE =
      List.of(
          "language",
          "words",
          "wordFiles",
          "rules",
          "replace",
          "dictionaries",
          "typingDelayMs",
          "completion",
          "checkStrings",
          "checkIdentifiers",
          "checkVendored",
          "deep",
          "minSeverity");

  static final List<String> KEYS =
      Stream.concat(OVERRIDABLE.stream(), Stream.of("exclude", "overrides", "version", "$schema"))
          .toList();

  private static final List<String> LEVELS = List.of("off", "hint", "info", "warning");
  private static final int MAX_TERM_LENGTH = 200;
  private static final int MAX_TYPING_DELAY_MS = 60_000;

  private final Origin origin;
  private final Path folder;
  private final @Nullable Path globFolder;
  private final Consumer<String> problems;

  /**
   * @param folder what relative paths start from
   * @param globFolder what globs start from; if null, they match at any depth
   */
  SettingsReader(Origin origin, Path folder, @Nullable Path globFolder, Consumer<String> problems) {
    this.origin = origin;
    this.folder = folder;
    this.globFolder = globFolder;
    this.problems = problems;
  }

  Settings read(String text) {
    try {
      Json json = Json.parse(text);
      json.get("version")
          .filter(version -> !version.text().equals(String.valueOf(VERSION)))
          .ifPresent(
              version ->
                  expected(version, "version " + VERSION + ", the newest that this oiko knows"));
      return read(json, KEYS);
    } catch (Json.SyntaxException e) {
      problems.accept(origin.at(e.line).says(Problems.reason(e)));
      return Settings.NONE;
    }
  }

  private Settings read(Json object, List<String> keys) {
    Map<String, Json> members = new HashMap<>();
    for (Json member : members(object)) {
      if (keys.contains(member.key())) {
        members.put(member.key(), member);
      } else if (KEYS.contains(member.key())) {
        report(member, '"' + member.key() + "\" cannot be in an override");
      } else {
        report(
            member,
            "unknown setting \"" + member.key() + '"' + DidYouMean.hint(member.key(), keys));
      }
    }
    Json language =
        scalar(members.get("language"), Json.Kind.STRING, "a language's tag, such as \"en-GB\"");
    return new Settings(
        language == null ? null : new Located<>(language.text(), origin.at(language.line())),
        each(members.get("words"), Json::text),
        each(members.get("wordFiles"), item -> new Located<>(path(item), origin.at(item.line()))),
        each(members.get("exclude"), item -> new Glob(item.text(), globFolder)),
        rules(members.get("rules")),
        replacements(members.get("replace")),
        each(members.get("dictionaries"), this::path),
        overrides(members.get("overrides")),
        delay(members.get("typingDelayMs")),
        flag(members.get("completion")),
        flag(members.get("checkStrings")),
        flag(members.get("checkIdentifiers")),
        flag(members.get("checkVendored")),
        flag(members.get("deep")),
        severity(members.get("minSeverity")));
  }

  /** Editors write null for what is not set, and Lua and Lisp an empty list for an empty object. */
  private List<Json> members(@Nullable Json object) {
    if (object == null
        || object.kind() == Json.Kind.NULL
        || (object.kind() == Json.Kind.ARRAY && object.children().isEmpty())) {
      return List.of();
    } else if (object.kind() != Json.Kind.OBJECT) {
      expected(object, "an object");
      return List.of();
    }
    return object.children().stream().filter(member -> member.kind() != Json.Kind.NULL).toList();
  }

  /**
   * Reads a list of strings. The reader throws {@link IllegalArgumentException} for a wrong one.
   */
  private <T> List<T> each(@Nullable Json list, Function<Json, T> reader) {
    List<T> values = new ArrayList<>();
    Json array = scalar(list, Json.Kind.ARRAY, "a list of strings");
    for (Json item : array == null ? List.<Json>of() : array.children()) {
      if (scalar(item, Json.Kind.STRING, "a string") != null) {
        try {
          values.add(reader.apply(item));
        } catch (IllegalArgumentException e) {
          report(item, String.valueOf(e.getMessage()));
        }
      }
    }
    return values;
  }

  private Path path(Json item) {
    String text = item.text();
    return (text.startsWith("~/")
            ? UserFolders.home().resolve(text.substring(2))
            : folder.resolve(text))
        .normalize();
  }

  private Map<String, Optional<Severity>> rules(@Nullable Json object) {
    Map<String, Optional<Severity>> rules = new HashMap<>();
    for (Json rule : members(object)) {
      if (Rules.find(rule.key()).isEmpty()) {
        report(
            rule, "unknown rule \"" + rule.key() + '"' + DidYouMean.hint(rule.key(), Rules.ids()));
      } else if (!LEVELS.contains(rule.text())) {
        expected(
            rule,
            "\"off\", \"hint\", \"info\" or \"warning\"",
            DidYouMean.hint(rule.text(), LEVELS));
      } else {
        rules.put(rule.key(), severityNamed(rule.text()));
      }
    }
    return rules;
  }

  private @Nullable Severity severity(@Nullable Json value) {
    if (value == null) {
      return null;
    }
    Optional<Severity> severity = severityNamed(value.text());
    if (severity.isEmpty()) {
      expected(
          value,
          "\"hint\", \"info\" or \"warning\"",
          DidYouMean.hint(value.text(), LEVELS.subList(1, LEVELS.size())));
    }
    return severity.orElse(null);
  }

  private static Optional<Severity> severityNamed(String label) {
    return Stream.of(Severity.values()).filter(level -> level.label().equals(label)).findFirst();
  }

  private Map<String, String> replacements(@Nullable Json object) {
    Map<String, String> replacements = new HashMap<>();
    for (Json term : members(object)) {
      if (term.key().isBlank()
          || Math.max(term.key().length(), term.text().length()) > MAX_TERM_LENGTH) {
        report(
            term, "a term and its replacement must have 1 to " + MAX_TERM_LENGTH + " characters");
      } else if (term.kind() != Json.Kind.STRING || term.text().isBlank()) {
        expected(term, "the text to write instead");
      } else {
        replacements.put(term.key(), term.text());
      }
    }
    return replacements;
  }

  private List<Settings.ForFiles> overrides(@Nullable Json object) {
    List<Settings.ForFiles> overrides = new ArrayList<>();
    for (Json override : members(object)) {
      try {
        overrides.add(
            new Settings.ForFiles(
                new Glob(override.key(), globFolder), read(override, OVERRIDABLE)));
      } catch (IllegalArgumentException e) {
        report(override, String.valueOf(e.getMessage()));
      }
    }
    return overrides;
  }

  private @Nullable Integer delay(@Nullable Json value) {
    if (value == null) {
      return null;
    }
    double delay = value.kind() == Json.Kind.NUMBER ? Double.parseDouble(value.text()) : -1;
    if (delay < 0 || delay > MAX_TYPING_DELAY_MS) {
      expected(value, "a number from 0 to " + MAX_TYPING_DELAY_MS);
      return null;
    }
    return (int) delay;
  }

  private @Nullable Boolean flag(@Nullable Json value) {
    Json flag = scalar(value, Json.Kind.BOOLEAN, "true or false");
    return flag == null ? null : Boolean.valueOf(flag.text());
  }

  private @Nullable Json scalar(@Nullable Json value, Json.Kind kind, String wanted) {
    if (value != null && value.kind() != kind) {
      expected(value, wanted);
      return null;
    }
    return value;
  }

  private void expected(Json value, String wanted) {
    expected(value, wanted, "");
  }

  private void expected(Json value, String wanted, String hint) {
    String subject = value.key().isEmpty() ? "" : '"' + value.key() + "\": ";
    report(value, subject + "expected " + wanted + ", found " + value.describe() + hint);
  }

  private void report(Json value, String message) {
    problems.accept(origin.at(value.line()).says(message));
  }
}

package dev.oiko.settings;

import dev.oiko.finding.Severity;
import dev.oiko.workspace.Glob;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One layer of settings, or several merged. What a layer leaves open is null or empty.
 *
 * @param rules for each rule that is named, its severity, or none if it is off
 */
public record Settings(
    @Nullable Located<String> language,
    List<String> words,
    List<Located<Path>> wordFiles,
    List<Glob> exclude,
    Map<String, Optional<Severity>> rules,
    Map<String, String> replace,
    List<Path> dictionaries,
    List<ForFiles> overrides,
    @Nullable Integer typingDelayMs,
    @Nullable Boolean completion,
    @Nullable Boolean checkStrings,
    @Nullable Boolean checkIdentifiers,
    @Nullable Boolean checkVendored,
    @Nullable Boolean deep,
    @Nullable Severity minSeverity) {

  /** Settings for the files that match a glob. */
  public record ForFiles(Glob files, Settings settings) {}

  public static final Settings NONE =
      ofFlags(null, List.of(), List.of(), false, false, false, null);

  /** The layer that command-line flags make. */
  public static Settings ofFlags(
      @Nullable String language,
      List<Path> dictionaries,
      List<Glob> exclude,
      boolean strings,
      boolean identifiers,
      boolean vendored,
      @Nullable Boolean deep) {
    return new Settings(
        language == null ? null : new Located<>(language, new Origin("--lang", 0)),
        List.of(),
        List.of(),
        exclude,
        Map.of(),
        Map.of(),
        dictionaries,
        List.of(),
        null,
        null,
        strings ? true : null,
        identifiers ? true : null,
        vendored ? true : null,
        deep,
        null);
  }

  /** These settings and then a later layer's. Lists add up; of two values, the later wins. */
  Settings and(Settings later) {
    return new Settings(
        last(language, later.language),
        both(words, later.words),
        both(wordFiles, later.wordFiles),
        both(exclude, later.exclude),
        both(rules, later.rules),
        both(replace, later.replace),
        both(later.dictionaries, dictionaries),
        both(overrides, later.overrides),
        last(typingDelayMs, later.typingDelayMs),
        last(completion, later.completion),
        last(checkStrings, later.checkStrings),
        last(checkIdentifiers, later.checkIdentifiers),
        last(checkVendored, later.checkVendored),
        last(deep, later.deep),
        last(minSeverity, later.minSeverity));
  }

  private static <T> @Nullable T last(@Nullable T earlier, @Nullable T later) {
    return later != null ? later : earlier;
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static <T> Map<String, T> both(Map<String, T> earlier, Map<String, T> later) {
    Map<String, T> all = new HashMap<>(earlier);
    all.putAll(later);
    return all;
  }
}

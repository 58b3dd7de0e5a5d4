package dev.oiko.check;

import dev.oiko.lang.en.English;
import dev.oiko.lang.fi.Finnish;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What can be reported. */
public final class Rules {
  /** A rule, with the severity that it has unless the settings give it another. */
  public record Entry(String id, Severity severity, String explanation) {}

  private static final List<Entry> GENERAL =
      List.of(
          new Entry(
              Finding.SPELLING,
              Severity.WARNING,
              "A likely typo: a small slip away from a real word, and unlike a name or jargon."),
          new Entry(
              Finding.UNKNOWN_WORD,
              Severity.HINT,
              "A word that is not in the dictionary, but is probably a name or jargon."),
          new Entry(
              Finding.MISSING_LANGUAGE,
              Severity.WARNING,
              "A directive names a language for which no dictionary is installed."),
          new Entry(
              Finding.FOREIGN_LANGUAGE,
              Severity.HINT,
              "A paragraph seems to be in a language that is not installed, and is not checked."));

  private Rules() {}

  public static List<Entry> all() {
    Stream<Entry> grammar =
        Stream.concat(English.rules().stream(), Finnish.rules().stream())
            .map(rule -> new Entry(rule.id(), Severity.of(rule), rule.explanation()));
    // Languages may share a rule.
    Map<String, Entry> byId = new LinkedHashMap<>();
    Stream.concat(GENERAL.stream(), grammar).forEach(rule -> byId.putIfAbsent(rule.id, rule));
    return List.copyOf(byId.values());
  }

  public static Optional<Entry> find(String id) {
    return all().stream().filter(rule -> rule.id.equals(id)).findFirst();
  }
}

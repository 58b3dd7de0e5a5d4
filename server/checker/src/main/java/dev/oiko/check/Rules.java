package dev.oiko.check;

import dev.oiko.lang.en.English;
import java.util.List;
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
              "A directive names a language for which no dictionary is installed."));

  private Rules() {}

  public static List<Entry> all() {
    Stream<Entry> grammar =
        English.rules().stream()
            .map(rule -> new Entry(rule.id(), Severity.WARNING, rule.explanation()));
    return Stream.concat(GENERAL.stream(), grammar).toList();
  }

  public static Optional<Entry> find(String id) {
    return all().stream().filter(rule -> rule.id.equals(id)).findFirst();
  }
}

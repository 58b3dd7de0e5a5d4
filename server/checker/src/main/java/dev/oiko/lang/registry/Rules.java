package dev.oiko.lang.registry;

import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.grammar.Rule;
import dev.oiko.grammar.Terms;
import dev.oiko.lang.LanguagePack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What can be reported. */
public final class Rules {
  /**
   * A rule, with the severity that it has unless the settings give it another. Two languages may
   * each have an entry for one id.
   *
   * @param wrong sentences that break it, in which {@code {typed>meant}} marks the place
   * @param right near misses, on which it is silent
   */
  public record Entry(
      String id,
      Severity severity,
      String language,
      String explanation,
      List<String> wrong,
      List<String> right) {}

  private static final String ANY = "any language";

  private static final List<Entry> GENERAL =
      List.of(
          general(
              Finding.SPELLING,
              Severity.WARNING,
              "A likely typo: a small slip away from a real word, and unlike a name or jargon."),
          general(
              Finding.UNKNOWN_WORD,
              Severity.HINT,
              "A word that is not in the dictionary, but is probably a name or jargon."),
          general(
              Finding.MISSING_LANGUAGE,
              Severity.WARNING,
              "A directive names a language for which no dictionary is installed."),
          general(
              Finding.FOREIGN_LANGUAGE,
              Severity.HINT,
              "A paragraph seems to be in a language that is not installed, and is not checked."),
          entry(Terms.RULE, ANY));

  private Rules() {}

  public static List<Entry> all() {
    List<Entry> all = new ArrayList<>(GENERAL);
    for (LanguagePack pack : Languages.PACKS) {
      pack.rules().forEach(rule -> all.add(entry(rule, pack.name())));
    }
    return all;
  }

  public static List<String> ids() {
    return all().stream().map(Entry::id).distinct().toList();
  }

  public static Optional<Entry> find(String id) {
    return (isGeneral(id) ? GENERAL : all())
        .stream().filter(rule -> rule.id.equals(id)).findFirst();
  }

  /** Whether the rule belongs to no language's grammar. */
  public static boolean isGeneral(String id) {
    return GENERAL.stream().anyMatch(rule -> rule.id.equals(id));
  }

  private static Entry general(String id, Severity severity, String explanation) {
    return new Entry(id, severity, ANY, explanation, List.of(), List.of());
  }

  private static Entry entry(Rule rule, String language) {
    return new Entry(
        rule.id(), Severity.of(rule), language, rule.explanation(), rule.wrong(), rule.right());
  }
}

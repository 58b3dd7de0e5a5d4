package dev.oiko.settings.foreign;

import dev.oiko.finding.Finding;
import dev.oiko.text.Casing;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * All that other checkers let pass in one file, by their settings and by their directives.
 *
 * @param sections those that hold for the file
 */
public record Exceptions(List<ForeignSettings> sources, List<ForeignSettings.Section> sections) {
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  /** The words for a word list. The other checkers overlook case, and cspell accents too. */
  public List<String> words() {
    return sections.stream()
        .flatMap(section -> section.words.stream())
        .flatMap(word -> Stream.of(word, Casing.lower(word), folded(word)).distinct())
        .toList();
  }

  static String folded(String word) {
    return ACCENT
        .matcher(Normalizer.normalize(Casing.lower(word), Normalizer.Form.NFD))
        .replaceAll("");
  }

  /**
   * The findings that are not excused. The test tells the words of the dictionary and the lists.
   */
  public List<Finding> remaining(String text, List<Finding> findings, Predicate<String> isWord) {
    if (findings.isEmpty()) {
      return findings;
    }
    List<Allowance> allowances = new ArrayList<>(ForeignDirectives.in(text));
    sections.forEach(section -> allowances.addAll(section.allowances));
    if (allowances.isEmpty()) {
      return findings;
    }
    Map<String, Supplier<List<String>>> dictionaries = new HashMap<>();
    sources.forEach(source -> dictionaries.putAll(source.dictionaries()));
    List<Finding> rest = new ArrayList<>(findings);
    Allowance.Subject subject = new Allowance.Subject(text, findings, isWord, dictionaries);
    allowances.forEach(allowance -> rest.removeIf(allowance.in(subject)));
    return List.copyOf(rest);
  }
}

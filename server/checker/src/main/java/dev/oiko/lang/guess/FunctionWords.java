package dev.oiko.lang.guess;

import dev.oiko.text.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The commonest small words of many languages, by which a paragraph's language is told. */
final class FunctionWords {
  /** The languages of each word. */
  private static final Map<String, List<String>> LANGUAGES = read();

  private static final Set<String> KNOWN =
      LANGUAGES.values().stream().flatMap(List::stream).collect(Collectors.toSet());

  private FunctionWords() {}

  static List<String> languagesOf(String lowerCaseWord) {
    return LANGUAGES.getOrDefault(lowerCaseWord, List.of());
  }

  static boolean knows(String language) {
    return KNOWN.contains(language);
  }

  private static Map<String, List<String>> read() {
    Map<String, List<String>> languages = new HashMap<>();
    for (String row : Resources.rows(FunctionWords.class, "function-words.txt")) {
      List<String> fields = List.of(row.split(" ", -1));
      for (String word : fields.subList(1, fields.size())) {
        languages.computeIfAbsent(word, unused -> new ArrayList<>()).add(fields.get(0));
      }
    }
    return languages;
  }
}

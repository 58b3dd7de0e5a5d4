package dev.oiko.dictionaries.en;

import dev.oiko.dictionaries.WordLists;
import dev.oiko.fst.map.FstMapBuilder;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Compiles {@code forms.fst}, from each form of a noun or a verb to its others. A key is the form,
 * a tag, how many letters to cut off and what to add, such as {@code tries VBD 3ied}.
 */
final class FormCompiler {
  private static final Set<String> TAGS = Set.of("NN", "NNS", "VB", "VBZ", "VBD", "VBN", "VBG");
  private static final double MIN_PROBABILITY = 1e-7;

  private FormCompiler() {}

  static byte[] compile(Map<String, Double> probabilities) throws IOException {
    // For each lemma and class, the commonest form of each tag; and all the forms.
    Map<String, Map<String, String>> paradigms = new TreeMap<>();
    Map<String, Set<String>> members = new HashMap<>();
    Comparator<String> commoner =
        Comparator.comparing(word -> probabilities.getOrDefault(word, 0.0));
    for (WordLists.Form form : WordLists.forms()) {
      String tag = form.tag().split(":", -1)[0];
      if (TAGS.contains(tag)
          && probabilities.containsKey(form.word())
          && probabilities.getOrDefault(form.lemma(), 0.0) >= MIN_PROBABILITY) {
        String paradigm = form.lemma() + " " + tag.charAt(0);
        paradigms
            .computeIfAbsent(paradigm, unused -> new TreeMap<>())
            .merge(
                tag, form.word(), (one, other) -> commoner.compare(one, other) >= 0 ? one : other);
        members.computeIfAbsent(paradigm, unused -> new TreeSet<>()).add(form.word());
      }
    }
    // Where a form has two lemmas, as "found" has, the commoner wins.
    Map<String, String> changes = new HashMap<>();
    paradigms.keySet().stream()
        .sorted(
            Comparator.comparing(
                paradigm -> paradigm.substring(0, paradigm.indexOf(' ')), commoner))
        .forEach(
            paradigm ->
                members
                    .getOrDefault(paradigm, Set.of())
                    .forEach(
                        word ->
                            paradigms
                                .getOrDefault(paradigm, Map.of())
                                .forEach((tag, form) -> changes.put(word + " " + tag, form))));
    Map<String, Integer> keys = new HashMap<>();
    changes.forEach(
        (key, form) -> keys.put(key + " " + change(key.substring(0, key.indexOf(' ')), form), 0));
    return FstMapBuilder.toBytes(keys);
  }

  private static String change(String word, String form) {
    int shared = 0;
    while (shared < word.length() && form.startsWith(word.substring(0, shared + 1))) {
      shared++;
    }
    return (char) ('0' + word.length() - shared) + form.substring(shared);
  }
}

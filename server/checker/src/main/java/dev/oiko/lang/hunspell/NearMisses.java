package dev.oiko.lang.hunspell;

import dev.oiko.text.Casing;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The words that are one slip from a string, by trying each slip. */
final class NearMisses {
  private NearMisses() {}

  /** Likeliest slip first: case, accents, doubling, swapping, and then the rest. */
  static List<String> of(String word, String alphabet, Predicate<String> isWord) {
    Set<String> accents = new LinkedHashSet<>();
    Set<String> common = new LinkedHashSet<>();
    Set<String> missing = new LinkedHashSet<>();
    Set<String> rare = new LinkedHashSet<>();
    String lower = Casing.lower(word);
    char[] bare = new char[alphabet.length()];
    for (int index = 0; index < bare.length; index++) {
      bare[index] = bare(alphabet.charAt(index));
    }
    // Slips are rarer at the start of a word, so the end is tried first.
    for (int at = lower.length(); at >= 0; at--) {
      String head = lower.substring(0, at);
      for (int index = 0; index < bare.length; index++) {
        char letter = alphabet.charAt(index);
        (head.endsWith(String.valueOf(letter)) ? common : missing)
            .add(head + letter + lower.substring(at));
        if (at < lower.length()) {
          (bare[index] == bare(lower.charAt(at)) ? accents : rare)
              .add(head + letter + lower.substring(at + 1));
        }
      }
      if (at < lower.length()) {
        (head.endsWith(lower.substring(at, at + 1)) ? common : missing)
            .add(head + lower.substring(at + 1));
      }
      if (at + 1 < lower.length()) {
        common.add(head + lower.charAt(at + 1) + lower.charAt(at) + lower.substring(at + 2));
      }
    }
    boolean capital = Casing.of(word) != Casing.LOWER;
    return Stream.of(List.of(Casing.capitalize(lower)), accents, common, missing, rare)
        .flatMap(Collection::stream)
        .map(text -> capital ? Casing.capitalize(text) : text)
        .distinct()
        .filter(text -> !text.isEmpty() && isWord.test(text))
        .toList();
  }

  private static char bare(char letter) {
    return letter < 0x80
        ? letter
        : Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD).charAt(0);
  }
}

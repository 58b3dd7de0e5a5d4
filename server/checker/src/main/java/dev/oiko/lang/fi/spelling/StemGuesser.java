package dev.oiko.lang.fi.spelling;

import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.spelling.Acceptor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Undoes the inflection of a word that the morphology does not know. It guesses generously. */
final class StemGuesser {
  private static final Pattern ENDING =
      Pattern.compile(
          "(?:i?(?:n|ss[aä]|st[aä]|ll[aä]|lt[aä]|lle|n[aä]|ksi|tt[aä]|t?[aä]|t|h[aeiouyäö]n|[aeiouyäö]n|seen)|(?:e?i|j|ej|oj)(?:en|[aä])|(?:ei|oi|öi)(?:ss[aä]|st[aä]|ll[aä]|lt[aä]|lle|hin|n[aä]|ksi)|iden|it[aä]|i(?=ni|si|mme|nne|ns))?"
              + "(?:ni|si|mme|nne|ns[aä]|[aäe]n)?(?:kin|k[aä][aä]n|k[oö]|h[aä]n|p[aä])?");

  /** How the end of a stem changes before an ending, and back. */
  private static final List<List<String>> ALTERNATIONS =
      Stream.of("se nen", "s nen", "kse s", "de s")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  private static final Pattern WEAK_GRADE = Pattern.compile("([kpt])([aeiouyäö])$");
  private static final int MIN_STEM = 3;
  private static final int MIN_LAST_PART = 4;

  private StemGuesser() {}

  /** The words that it may be a form of, or the first part of a compound with a known word. */
  static List<String> of(String word, Predicate<String> isKnown) {
    Set<String> stems = new LinkedHashSet<>();
    String lower = Letters.lower(word);
    for (int end = Math.min(word.length(), Acceptor.MAX_WORD_LENGTH) - 1; end >= MIN_STEM; end--) {
      String stem = word.substring(0, end);
      String rest = lower.substring(end);
      if (ENDING.matcher(rest).matches()) {
        stems.add(stem);
        stems.add(WEAK_GRADE.matcher(stem).replaceFirst("$1$1$2"));
        if (rest.startsWith("e") || rest.startsWith("o") || rest.startsWith("ö")) {
          stems.add(stem + (rest.startsWith("e") ? "i" : rest.startsWith("o") ? "a" : "ä"));
        }
        ALTERNATIONS.stream()
            .filter(pair -> stem.endsWith(pair.get(0)))
            .forEach(
                pair ->
                    stems.add(
                        stem.substring(0, stem.length() - pair.get(0).length()) + pair.get(1)));
      } else if (rest.startsWith("-")
          ? isKnown.test(word.substring(end + 1))
          : rest.length() >= MIN_LAST_PART && isKnown.test(rest)) {
        stems.add(stem);
      }
    }
    return List.copyOf(stems);
  }
}

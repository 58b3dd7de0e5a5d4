package dev.oiko.dictionaries.en;

import static java.util.Objects.requireNonNull;

import dev.oiko.dictionaries.WordLists;
import dev.oiko.fst.vfst.RewriterBuilder;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Compiles {@code irregular.vfst}, from forms such as {@code binded} and {@code lifes} to the right
 * ones.
 */
final class IrregularForms {
  private static final double MIN_PROBABILITY = 3e-7;

  /** The regular ending for each part of speech that may have another. */
  private static final Map<String, String> ENDINGS =
      Map.of("VBD", "ed", "VBN", "ed", "NNS", "s", "JJR", "er", "JJS", "est");

  private IrregularForms() {}

  static byte[] compile(Map<String, Double> probabilities) throws IOException {
    RewriterBuilder builder = new RewriterBuilder();
    for (WordLists.Form form : WordLists.forms()) {
      String ending = ENDINGS.get(form.tag());
      String lemma = form.lemma();
      // Where the ending is there, only its spelling differs, and the error model knows about that.
      boolean irregular =
          ending != null
              && (!form.word().endsWith(ending)
                  || form.word().endsWith("ves")
                  || form.word().equals(lemma));
      if (irregular
          && lemma.matches("[a-z]{2,}")
          && probabilities.getOrDefault(form.word(), 0.0) >= MIN_PROBABILITY) {
        String stem =
            lemma.endsWith("e") && requireNonNull(ending).startsWith("e")
                ? lemma.substring(0, lemma.length() - 1)
                : lemma;
        String doubled = lemma + lemma.charAt(lemma.length() - 1);
        for (String wrong :
            lemma.matches(".*[^aeiou][aeiou][bdgmnpt]") && !"s".equals(ending)
                ? List.of(stem + ending, doubled + ending)
                : List.of(stem + ending)) {
          if (!probabilities.containsKey(wrong)) {
            builder.add(wrong, form.word());
          }
        }
      }
    }
    return builder.toBytes();
  }
}

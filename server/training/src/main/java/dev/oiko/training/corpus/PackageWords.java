package dev.oiko.training.corpus;

import dev.oiko.spelling.Place;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How one package uses each of its words. */
final class PackageWords {
  private static final class Uses {
    int small;
    int capitalized;
    int inCode;
  }

  private final Map<String, Uses> uses = new HashMap<>();

  /** A capital that may be the sentence's does not count as one. */
  void addProse(Prose block, Tokens tokens) {
    for (int token = 0; token < tokens.size(); token++) {
      if (!tokens.isWord(token)) {
        continue;
      }
      int start = tokens.start(token);
      for (String part : Apostrophes.straighten(tokens.text(token)).split("-", -1)) {
        Casing casing = Casing.of(part);
        int end = start + part.length();
        Uses counts = usesOf(Casing.lower(part));
        if (casing == Casing.LOWER
            || (casing == Casing.CAPITALIZED
                && new Place(block, tokens, token, start, end).explainsCapital())) {
          counts.small++;
        } else {
          counts.capitalized++;
        }
        start = end + 1;
      }
    }
  }

  void addCode(Set<String> words) {
    words.forEach(word -> usesOf(word).inCode++);
  }

  private Uses usesOf(String word) {
    return uses.computeIfAbsent(word, unused -> new Uses());
  }

  /** Rows of a word and its uses: in small letters, with capitals, and in chunks of code. */
  List<String> rows() {
    List<String> rows = new ArrayList<>();
    uses.forEach(
        (word, counts) ->
            rows.add(
                word + "\t" + counts.small + "\t" + counts.capitalized + "\t" + counts.inCode));
    return rows;
  }
}

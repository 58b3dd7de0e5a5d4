package dev.oiko.training.corpus;

import dev.oiko.spelling.Neighbours;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Cuts a paragraph of the corpus into words and the marks that stand for everything else. */
final class CorpusTokens {
  private CorpusTokens() {}

  /** Words keep their case, and the parts of a hyphenated word are words. */
  static List<String> of(String paragraph) {
    List<String> names = new ArrayList<>(List.of(Neighbours.BREAK));
    Tokens tokens = Tokenizer.tokenize(Apostrophes.straighten(paragraph));
    for (int token = 0; token < tokens.size(); token++) {
      if (tokens.isWord(token) && tokens.text(token).chars().allMatch(c -> c < 0x80)) {
        Collections.addAll(names, tokens.text(token).split("-", -1));
      } else {
        names.add(
            tokens.kind(token) == Tokens.Kind.PUNCTUATION ? Neighbours.BREAK : Neighbours.CODE);
      }
    }
    names.add(Neighbours.BREAK);
    return names;
  }

  static boolean isWord(String token) {
    return token.charAt(0) != '<';
  }
}

package dev.oiko.check;

import dev.oiko.lang.Language;
import dev.oiko.text.Identifiers;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * All that comes of one chunk, with offsets from its start.
 *
 * @param codeWords the words in its code, paths and identifiers, in lower case
 */
record CheckedChunk(List<Observation> observations, List<String> codeWords) {
  static CheckedChunk of(ProseCollector content, Language language) {
    List<Observation> observations = new ArrayList<>();
    Set<String> codeWords = content.codeWords();
    for (Prose prose : content.blocks()) {
      Tokens tokens = Tokenizer.tokenize(prose.text());
      new SpellingCheck(language, prose, tokens, observations).run();
      for (int token = 0; token < tokens.size(); token++) {
        if (tokens.kind(token) == Tokens.Kind.OPAQUE) {
          Identifiers.addWords(prose.text(), tokens.start(token), tokens.end(token), codeWords);
        }
      }
    }
    return new CheckedChunk(List.copyOf(observations), List.copyOf(codeWords));
  }
}

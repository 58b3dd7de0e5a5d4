package dev.oiko.training.context;

import dev.oiko.lang.Language;
import dev.oiko.lang.en.context.TokenNames;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.lang.registry.Languages;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Picks the corpus's sentences that a model may learn from, each once. It must not learn the
 * corpus's own mistakes, so a paragraph in which a rule or autocorrect finds one is left out, and
 * so is a package that has many.
 */
public final class CleanSentences {
  private static final int MIN_WORDS = 5;
  private static final int MAX_TOKENS = 64;
  private static final double MAX_MISTAKES_PER_TOKEN = 0.0006;

  private final Language english = new Languages(List.of()).get("en");
  private final WordTable table;
  private final Set<Long> seen = new HashSet<>();

  public CleanSentences(WordTable table) {
    this.table = table;
  }

  /** Those of a package's first paragraphs, up to so many tokens. */
  public List<Sentence> of(List<String> paragraphs, int maxTokens) {
    List<Sentence> found = new ArrayList<>();
    int size = 0;
    int mistakes = 0;
    for (int index = 0; index < paragraphs.size() && size < maxTokens; index++) {
      ProseCollector collector = new ProseCollector(paragraphs.get(index));
      collector.text(0, collector.source().length());
      Prose prose = collector.blocks().get(0);
      Tokens tokens = Tokenizer.tokenize(prose.text());
      size += tokens.size();
      if (hasMistake(prose, tokens)) {
        mistakes++;
      } else {
        SentenceSplitter.of(tokens, true, table).stream()
            .filter(this::isNewProse)
            .forEach(found::add);
      }
    }
    return mistakes <= 1 + MAX_MISTAKES_PER_TOKEN * size ? found : List.of();
  }

  private boolean hasMistake(Prose prose, Tokens tokens) {
    for (int token = 0; token < tokens.size(); token++) {
      if (tokens.isWord(token) && english.autocorrect().matchAt(tokens, token) != null) {
        return true;
      }
    }
    return !english.grammar().check(prose, tokens, false).isEmpty();
  }

  private boolean isNewProse(Sentence sentence) {
    long fingerprint = 0;
    int words = 0;
    for (int at = 1; at < sentence.end(); at++) {
      String name = TokenNames.name(sentence, at);
      words += TokenNames.isWord(name) ? 1 : 0;
      fingerprint = Long.rotateLeft((fingerprint + name.hashCode()) * 0x9E3779B97F4A7C15L, 31);
    }
    int tokens = sentence.end() - 1;
    return words >= MIN_WORDS
        && 5 * words >= 3 * tokens
        && tokens <= MAX_TOKENS
        && seen.add(fingerprint);
  }
}

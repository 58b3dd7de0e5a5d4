package dev.oiko.lang.en.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.SlowCheck;
import dev.oiko.lang.en.patterns.Idioms;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.SentenceSplitter;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.util.List;
import java.util.Set;

/** A slow check, less what it finds within {@link Idioms}. */
record SparingIdioms(SlowCheck models, WordTable lexicon) implements SlowCheck {
  @Override
  public Set<String> ruleIds() {
    return models.ruleIds();
  }

  @Override
  public List<Integer> sentenceEnds(Tokens block) {
    return models.sentenceEnds(block);
  }

  @Override
  public List<Mistake> check(Prose prose, Tokens tokens) {
    List<Mistake> found = models.check(prose, tokens);
    if (found.isEmpty()) {
      return found;
    }
    Sentence sentence = SentenceSplitter.of(tokens, prose.isParagraph(), lexicon).get(0);
    return found.stream()
        .filter(mistake -> !Idioms.ENGLISH.cover(sentence, mistake.start(), mistake.end()))
        .toList();
  }
}

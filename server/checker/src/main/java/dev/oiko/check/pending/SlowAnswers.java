package dev.oiko.check.pending;

import dev.oiko.grammar.Mistake;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Carries what the slow check has found from the chunks that an edit drops to those that replace
 * them, so that a sentence that has not changed is never without its findings.
 */
public final class SlowAnswers {
  private final Map<SlowSentence.Key, List<Mistake>> bySentence = new HashMap<>();

  public void keep(CheckedChunk dropped) {
    for (SlowSentence sentence : dropped.slow()) {
      List<Mistake> mistakes = sentence.mistakes();
      if (mistakes != null) {
        bySentence.put(sentence.key(), mistakes);
      }
    }
  }

  /** Several threads may call this at once, while none changes what is kept. */
  public void giveTo(CheckedChunk fresh) {
    if (bySentence.isEmpty()) {
      return;
    }
    for (SlowSentence sentence : fresh.slow()) {
      List<Mistake> mistakes = bySentence.get(sentence.key());
      if (mistakes != null) {
        sentence.take(mistakes);
      }
    }
  }

  public void clear() {
    bySentence.clear();
  }
}

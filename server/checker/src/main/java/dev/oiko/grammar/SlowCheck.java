package dev.oiko.grammar;

import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.util.List;
import java.util.Set;

/**
 * A check that takes far longer than the rules, so that nothing else waits for it. It reads one
 * sentence at a time. Its findings are never above info, and never sure. Implementations are
 * thread-safe.
 */
public interface SlowCheck {
  /** The rules that it reports under. */
  Set<String> ruleIds();

  /**
   * For each sentence of a block, the index of the token after its last. A keystroke waits for
   * this, so it must not load a model.
   */
  List<Integer> sentenceEnds(Tokens block);

  /** The mistakes in one sentence. The same sentence must always get the same answer. */
  List<Mistake> check(Prose sentence, Tokens tokens);
}

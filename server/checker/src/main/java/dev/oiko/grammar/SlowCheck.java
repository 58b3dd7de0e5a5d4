package dev.oiko.grammar;

import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.util.List;
import java.util.Set;

/**
 * A check that takes far longer than the rules, so that nothing else waits for it. Its findings are
 * never above info, and never sure. Implementations are thread-safe.
 */
public interface SlowCheck {
  /** The rules that it reports under. */
  Set<String> ruleIds();

  List<Mistake> check(Prose prose, Tokens tokens);
}

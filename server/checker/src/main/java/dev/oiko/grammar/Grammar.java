package dev.oiko.grammar;

import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.util.List;

/** The checks on the words of a block together. Implementations are thread-safe. */
public interface Grammar {
  Grammar NONE = (prose, tokens, all) -> List.of();

  /** Without {@code all}, it may leave out the rules that are not nearly always right. */
  List<Mistake> check(Prose prose, Tokens tokens, boolean all);
}

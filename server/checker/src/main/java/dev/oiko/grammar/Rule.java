package dev.oiko.grammar;

import dev.oiko.text.Tokens;
import java.util.List;

/** A check on the words of a block together. Implementations are thread-safe. */
public interface Rule {
  /** The tokens from {@code first} to {@code last} should read as {@code fix}. */
  record Match(int first, int last, String fix, String message) {}

  /** The id in findings and directives. */
  String id();

  /** What the rule looks for, in a sentence. */
  String explanation();

  List<Match> find(Tokens tokens);
}

package dev.oiko.grammar;

import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The checks on the words of a block together. Implementations are thread-safe. */
public interface Grammar {
  Grammar NONE = (prose, tokens, all) -> List.of();

  /**
   * What the rules find. Of two that overlap, the likelier comes first.
   *
   * @param all whether the rules that are not nearly always right are wanted too
   */
  List<Mistake> check(Prose prose, Tokens tokens, boolean all);

  /** The same, but it may spare itself the rules whose ids are not wanted. */
  default List<Mistake> check(Prose prose, Tokens tokens, boolean all, Predicate<String> wanted) {
    return check(prose, tokens, all);
  }

  /**
   * The check that nothing waits for. Asking loads no model, and the same question gets an equal
   * answer.
   *
   * @param deepModel the folder of the deep model, if that is to read too
   */
  default Optional<SlowCheck> slowCheck(Optional<Path> deepModel) {
    return Optional.empty();
  }

  /** Whether two findings that overlap are two mistakes, and not two views of one. */
  default boolean rulesAreIndependent() {
    return false;
  }
}

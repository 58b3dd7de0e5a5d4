package dev.oiko.markup;

import dev.oiko.text.ProseCollector;

/**
 * Finds the prose in one kind of document.
 *
 * <p>A format cuts a document into chunks of whole lines, each of which can be read alone. All that
 * a chunk needs to know of the text before it is in a state of type {@code S}: an immutable value,
 * compared with {@code equals}. Both methods must depend on their arguments only, since that is
 * what makes an incremental check agree with a fresh one. No input may make them throw.
 */
public interface Format<S> {
  /** The state at the start of a document. */
  S start();

  /** Takes the next chunk, of one line or more, and returns the state after it. */
  S cut(Lines lines, S state);

  /** Reads the chunk that {@code out} was made for, which was cut in {@code state}. */
  void read(S state, ProseCollector out);

  /** How to write a comment that holds a directive. */
  CommentStyle commentStyle();
}

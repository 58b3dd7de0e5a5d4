package dev.oiko.markup;

import dev.oiko.text.ProseCollector;
import java.util.Optional;

/**
 * A format in which only reading can tell where a chunk may end. A chunk is a paragraph if all that
 * it opens is closed by its end. If not, it is doubled until that holds, which keeps the time
 * linear.
 */
public abstract class ScannedFormat<S> implements Format<S> {
  /** A paragraph is cut short after this many lines, so that a keystroke stays cheap. */
  private static final int MAX_PARAGRAPH_LINES = 200;

  /** Reads a chunk. Returns the state after it, or nothing if something in it is left open. */
  protected abstract Optional<S> scan(S state, ProseCollector out);

  @Override
  public final S cut(Lines lines, S state) {
    int start = lines.position();
    for (int wanted = 0; ; wanted = 2 * (lines.position() - start)) {
      do {
        takeParagraph(lines);
      } while (lines.position() - start < wanted && lines.hasNext());
      Optional<S> after = scan(state, ProseCollector.discarding(lines.takenSince(start)));
      if (after.isPresent() || !lines.hasNext()) {
        return after.orElse(state);
      }
    }
  }

  @Override
  public final void read(S state, ProseCollector out) {
    scan(state, out);
  }

  private static void takeParagraph(Lines lines) {
    for (int taken = 0; taken < MAX_PARAGRAPH_LINES && !lines.peek().isBlank(); taken++) {
      lines.next();
    }
    lines.skipWhile(String::isBlank);
  }
}

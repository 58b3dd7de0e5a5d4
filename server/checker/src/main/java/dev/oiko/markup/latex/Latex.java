package dev.oiko.markup.latex;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.NoState;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.text.ProseCollector;
import java.util.Optional;

/** LaTeX: its text, and the arguments of commands that are prose. */
public final class Latex extends ScannedFormat<NoState> {
  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  protected Optional<NoState> scan(NoState state, ProseCollector out) {
    return new LatexReader(out).readAll() ? Optional.of(state) : Optional.empty();
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("%", "", CommentStyle.Place.ANYWHERE);
  }
}

package dev.oiko.markup.latex;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.text.ProseCollector;
import java.util.Optional;
import java.util.Set;

/**
 * LaTeX: its text, and the arguments of commands that are prose. The state is the environments for
 * code that the document has defined.
 */
public final class Latex extends ScannedFormat<Set<String>> {
  @Override
  public Set<String> start() {
    return Set.of();
  }

  @Override
  protected Optional<Set<String>> scan(Set<String> listings, ProseCollector out) {
    return new LatexReader(out, listings).readAll();
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("%", "", CommentStyle.Place.ANYWHERE);
  }
}

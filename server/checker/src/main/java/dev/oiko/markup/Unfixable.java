package dev.oiko.markup;

import dev.oiko.text.Doubt;
import dev.oiko.text.ProseCollector;

/** A format, for a file that a program may depend on in every byte. No fix in it is sure. */
public final class Unfixable<S> implements Format<S> {
  private final Format<S> format;
  private final Doubt doubt;

  public Unfixable(Format<S> format, Doubt doubt) {
    this.doubt = doubt;
    this.format = format;
  }

  public Format<S> format() {
    return format;
  }

  @Override
  public S start() {
    return format.start();
  }

  @Override
  public S cut(Lines lines, S state) {
    return format.cut(lines, state);
  }

  @Override
  public void read(S state, ProseCollector out) {
    out.unfixable(doubt, () -> format.read(state, out));
  }

  @Override
  public CommentStyle commentStyle() {
    return format.commentStyle();
  }
}

package dev.oiko.markup;

import dev.oiko.text.EmbeddedText;
import dev.oiko.text.ProseCollector;

/** Lets one format hold another: Markdown in a notebook's JSON, say, or a script in HTML. */
public final class Embedding {
  private Embedding() {}

  /** Reads the text as a whole document in that format, and adds what it has to {@code out}. */
  public static <S> void read(Format<S> format, EmbeddedText embedded, ProseCollector out) {
    if (out.isDiscarding()) {
      return;
    }
    Lines lines = new Lines(embedded.text(), 0);
    for (S state = format.start(); lines.hasNext(); ) {
      int start = lines.position();
      S before = state;
      state = format.cut(lines, before);
      out.embed(embedded, start, lines.position(), inner -> format.read(before, inner));
    }
  }

  /** Reads a range of the chunk that has no escapes of its own. */
  public static void read(Format<?> format, int start, int end, ProseCollector out) {
    if (!out.isDiscarding()) {
      read(format, EmbeddedText.of(out.source(), start, end), out);
    }
  }
}

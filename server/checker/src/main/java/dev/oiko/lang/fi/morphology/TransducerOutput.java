package dev.oiko.lang.fi.morphology;

import java.util.ArrayList;
import java.util.List;

/**
 * One output of {@code mor.vfst}, cut into its pieces.
 *
 * <pre>[Ln][Xp]kuorma[X]kuorm[Sn][Ny]a-[Bh][Bc][Ln][Xp]auto[X]auto[Sn][Ny]</pre>
 *
 * @param surface the characters outside tags and fields: the word again, in lower case
 */
public record TransducerOutput(String raw, String surface, List<OutputTag> tags) {
  /**
   * A tag such as {@code Ln}, or a field such as {@code Xp} with its text.
   *
   * @param position how much of the surface is before it
   * @param offset how much of the raw output is
   */
  public record OutputTag(String name, String text, int position, int offset) {
    public boolean is(String other) {
      return name.equals(other);
    }

    public boolean isClass() {
      return name.charAt(0) == 'L';
    }

    /** Whether it is the class of a first name, a surname, a place or another name. */
    boolean isName() {
      return name.startsWith("Le");
    }

    /** Whether a part of a compound starts here. */
    boolean isBoundary() {
      return is("Bc") || is("Bm");
    }
  }

  private static final String FIELD_END = "[X]";

  static TransducerOutput parse(String raw) {
    StringBuilder surface = new StringBuilder();
    List<OutputTag> tags = new ArrayList<>();
    for (int at = 0; at < raw.length(); ) {
      int close = raw.charAt(at) == '[' ? raw.indexOf(']', at + 2) : -1;
      if (close < 0) {
        surface.append(raw.charAt(at++));
        continue;
      }
      int fieldEnd =
          raw.charAt(at + 1) == 'X' && close > at + 2 ? raw.indexOf(FIELD_END, close) : -1;
      tags.add(
          new OutputTag(
              raw.substring(at + 1, close),
              fieldEnd < 0 ? "" : raw.substring(close + 1, fieldEnd),
              surface.length(),
              at));
      at = fieldEnd < 0 ? close + 1 : fieldEnd + FIELD_END.length();
    }
    return new TransducerOutput(raw, surface.toString(), tags);
  }

  /** The index of the last tag whose name starts so, or -1. */
  int last(String prefix) {
    int index = tags.size() - 1;
    while (index >= 0 && !tags.get(index).name.startsWith(prefix)) {
      index--;
    }
    return index;
  }

  /** The name of the last tag that starts so, or the empty string. */
  public String lastName(String prefix) {
    int index = last(prefix);
    return index < 0 ? "" : tags.get(index).name;
  }

  public boolean has(String tag) {
    return raw.contains("[" + tag + "]");
  }
}

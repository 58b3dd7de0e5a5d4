package dev.oiko.fst.internal;

import java.io.IOException;

/** Writes an automaton in Graphviz's language. A weight or output other than 0 follows a slash. */
public final class DotWriter {
  private final Appendable out;

  private DotWriter(Appendable out) {
    this.out = out;
  }

  public static DotWriter begin(Appendable out) throws IOException {
    out.append("digraph fst {\n  rankdir=LR;\n  node [shape=circle];\n");
    return new DotWriter(out);
  }

  public void state(int state, boolean isFinal, long weight) throws IOException {
    if (isFinal) {
      out.append("  " + state + " [shape=doublecircle, " + label("" + state, weight) + "];\n");
    }
  }

  public void arc(int from, int to, String text, long weight) throws IOException {
    out.append("  " + from + " -> " + to + " [" + label(text, weight) + "];\n");
  }

  public void end() throws IOException {
    out.append("}\n");
  }

  private static String label(String text, long weight) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return "label=\"" + escaped + (weight == 0 ? "" : "/" + weight) + "\"";
  }
}

package dev.oiko.fst.map;

import static dev.oiko.fst.map.Fst1Nodes.FINAL;
import static dev.oiko.fst.map.Fst1Nodes.HAS_OUTPUT;
import static dev.oiko.fst.map.Fst1Nodes.HAS_TARGET;
import static dev.oiko.fst.map.Fst1Nodes.LAST;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.oiko.fst.internal.Minimizer;
import java.io.ByteArrayOutputStream;

/** Writes {@link MapFormat#FST1}. */
final class Fst1Writer implements NodeWriter {
  // The labels of the arcs that lead nowhere and only make their node final.
  private static final int LEAF_LABEL = 0x00;
  private static final int FINAL_OUTPUT_LABEL = 0xFF;

  private final ByteArrayOutputStream nodes = new ByteArrayOutputStream();

  @Override
  public int store(Minimizer.Node node) {
    int address = nodes.size();
    int firstFlags = node.isFinal() ? FINAL : 0;
    if (node.arcCount() == 0) {
      writeArc(firstFlags | LAST, LEAF_LABEL, 0, node.finalOutput());
    } else if (node.finalOutput() != 0) {
      writeArc(firstFlags, FINAL_OUTPUT_LABEL, 0, node.finalOutput());
      firstFlags = 0;
    }
    for (int arc = 0; arc < node.arcCount(); arc++) {
      int flags =
          HAS_TARGET | (arc == 0 ? firstFlags : 0) | (arc == node.arcCount() - 1 ? LAST : 0);
      writeArc(flags, node.label(arc), node.target(arc), node.output(arc));
    }
    return address;
  }

  private void writeArc(int flags, int label, int target, long output) {
    nodes.write(output != 0 ? flags | HAS_OUTPUT : flags);
    nodes.write(label);
    if ((flags & HAS_TARGET) != 0) {
      NodeWriter.writeVarLong(nodes, target);
    }
    if (output != 0) {
      NodeWriter.writeVarLong(nodes, output);
    }
  }

  @Override
  public byte[] finish(Minimizer.Node root, long keyCount) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes("FST1".getBytes(US_ASCII));
    NodeWriter.writeVarLong(file, keyCount == 0 ? Fst1Nodes.NO_ROOT : store(root));
    NodeWriter.writeVarLong(file, keyCount);
    file.writeBytes(nodes.toByteArray());
    return file.toByteArray();
  }
}

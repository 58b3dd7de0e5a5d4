package dev.oiko.fst.map;

import static dev.oiko.fst.map.CompactNodes.FINAL;
import static dev.oiko.fst.map.CompactNodes.HAS_FINAL_OUTPUT;
import static dev.oiko.fst.map.CompactNodes.HAS_OUTPUT;
import static dev.oiko.fst.map.CompactNodes.HEADER_BYTES;
import static dev.oiko.fst.map.CompactNodes.LAST;
import static dev.oiko.fst.map.CompactNodes.NO_ARCS;
import static dev.oiko.fst.map.CompactNodes.PADDING_BYTES;
import static dev.oiko.fst.map.CompactNodes.TARGET_FOLLOWS;
import static dev.oiko.fst.map.CompactNodes.TARGET_FROM_END;
import static dev.oiko.fst.map.CompactNodes.TARGET_FROM_HERE;

import dev.oiko.fst.internal.Minimizer;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;

/**
 * Writes {@link MapFormat#COMPACT}, from the end of the file towards its start. A node therefore
 * lies just before the last target that was made for it, and that arc needs no address. A node's
 * address is its distance from the end.
 */
final class CompactWriter implements NodeWriter {
  /** Up to here a scan is as fast as a jump, and arcs of their own width are smaller. */
  private static final int MAX_LINEAR_ARCS = 4;

  /** How many more bytes than a list of labels the faster presence bits may take. */
  private static final int DIRECT_ALLOWANCE_BYTES = 4;

  /** The file so far, last byte first. */
  private final ByteArrayOutputStream reversed = new ByteArrayOutputStream();

  private final ByteArrayOutputStream number = new ByteArrayOutputStream();

  CompactWriter() {
    prependFixed(0, PADDING_BYTES);
  }

  @Override
  public int store(Minimizer.Node node) {
    int head = node.arcCount() <= MAX_LINEAR_ARCS ? prependLinear(node) : prependTable(node);
    if (node.finalOutput() != 0) {
      prependVarLong(node.finalOutput());
      head |= HAS_FINAL_OUTPUT;
    }
    reversed.write(node.isFinal() ? head | FINAL : head);
    return reversed.size();
  }

  /** Returns the first arc's flags, which go in the node's first byte. */
  private int prependLinear(Minimizer.Node node) {
    int flags = NO_ARCS;
    for (int arc = node.arcCount() - 1; arc >= 0; arc--) {
      int target = node.target(arc);
      int distance = reversed.size() - target;
      if (distance == 0) {
        flags = TARGET_FOLLOWS;
      } else {
        flags = distance < target ? TARGET_FROM_HERE : TARGET_FROM_END;
        prependVarLong(Math.min(distance, target));
      }
      if (node.output(arc) != 0) {
        prependVarLong(node.output(arc));
        flags |= HAS_OUTPUT;
      }
      flags |= arc == node.arcCount() - 1 ? LAST : 0;
      reversed.write(node.label(arc));
      if (arc > 0) {
        reversed.write(flags);
      }
    }
    return CompactNodes.head(NodeEncoding.LINEAR) | flags;
  }

  private int prependTable(Minimizer.Node node) {
    int count = node.arcCount();
    int targetBytes = 0;
    int outputBytes = 0;
    for (int arc = 0; arc < count; arc++) {
      targetBytes = Math.max(targetBytes, bytesFor(node.target(arc)));
      outputBytes = Math.max(outputBytes, bytesFor(node.output(arc)));
    }
    for (int arc = count - 1; arc >= 0; arc--) {
      prependFixed(node.output(arc), outputBytes);
      prependFixed(node.target(arc), targetBytes);
    }
    BitSet present = new BitSet();
    byte[] labels = new byte[count];
    for (int arc = 0; arc < count; arc++) {
      present.set(node.label(arc) - node.label(0));
      labels[arc] = (byte) node.label(arc);
    }
    byte[] presence = present.toByteArray();
    boolean direct = presence.length + 1 <= count + DIRECT_ALLOWANCE_BYTES;
    if (direct) {
      prepend(presence);
      reversed.write(presence.length);
      reversed.write(node.label(0));
    } else {
      prepend(labels);
      reversed.write(count - 1);
    }
    reversed.write(outputBytes << 4 | targetBytes);
    return CompactNodes.head(direct ? NodeEncoding.DIRECT : NodeEncoding.BINARY_SEARCH);
  }

  @Override
  public byte[] finish(Minimizer.Node root, long keyCount) {
    int length = HEADER_BYTES + store(root);
    ByteBuffer file = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(CompactNodes.MAGIC).putInt(CompactNodes.VERSION).putInt(length);
    file.putInt(0).putLong(keyCount);
    byte[] nodes = reversed.toByteArray();
    for (int index = nodes.length - 1; index >= 0; index--) {
      file.put(nodes[index]);
    }
    return file.putInt(CompactNodes.CHECKSUM_AT, CompactNodes.checksum(file)).array();
  }

  private static int bytesFor(long value) {
    return (Long.SIZE - Long.numberOfLeadingZeros(value) + 7) / 8;
  }

  private void prependFixed(long value, int width) {
    for (int index = width - 1; index >= 0; index--) {
      reversed.write((int) (value >>> (8 * index)));
    }
  }

  private void prependVarLong(long value) {
    number.reset();
    NodeWriter.writeVarLong(number, value);
    prepend(number.toByteArray());
  }

  private void prepend(byte[] bytes) {
    for (int index = bytes.length - 1; index >= 0; index--) {
      reversed.write(bytes[index]);
    }
  }
}

package dev.oiko.fst.map;

import dev.oiko.fst.FstFormatException.Problem;
import java.nio.ByteBuffer;

/**
 * Reads {@link MapFormat#FST1}. An arc is flags, a label, perhaps a target and perhaps an output. A
 * node's first arc says whether it is final; if that arc has no target, it holds the final output.
 */
final class Fst1Nodes extends Nodes {
  /** "FST1", as a little-endian int. */
  static final int MAGIC = 0x31545346;

  static final int FINAL = 0x80;
  static final int LAST = 0x40;
  static final int HAS_OUTPUT = 0x20;
  static final int HAS_TARGET = 0x10;

  /** The root's address when there are no keys. */
  static final long NO_ROOT = -1;

  private final long keyCount;

  /** Addresses count from here. */
  private final int nodeData;

  private final int root;

  Fst1Nodes(ByteBuffer bytes, String source) {
    super(bytes, source);
    long rootAddress = varLongAt(Integer.BYTES);
    int countAt = afterVarLong(Integer.BYTES);
    this.keyCount = varLongAt(countAt);
    this.nodeData = afterVarLong(countAt);
    this.root = keyCount == 0 ? 0 : nodeAt(rootAddress, bytes.limit());
  }

  @Override
  void verifyChecksum() {
    // The format has none.
  }

  @Override
  MapFormat format() {
    return MapFormat.FST1;
  }

  @Override
  long keyCount() {
    return keyCount;
  }

  @Override
  int root() {
    return root;
  }

  @Override
  NodeEncoding encoding(int node) {
    return NodeEncoding.LINEAR;
  }

  @Override
  boolean isFinal(int node) {
    return (byteAt(node) & FINAL) != 0;
  }

  @Override
  long finalOutput(int node) {
    return (byteAt(node) & (HAS_TARGET | HAS_OUTPUT)) == HAS_OUTPUT ? varLongAt(node + 2) : 0;
  }

  @Override
  long ceiling(int node, int wanted) {
    for (int at = node; ; ) {
      int flags = byteAt(at);
      int label = byteAt(at + 1);
      at += 2;
      if ((flags & HAS_TARGET) != 0 && label >= wanted) {
        nodeAt(varLongAt(at), node);
        return arc(label, flags, at);
      } else if ((flags & LAST) != 0) {
        return NO_ARC;
      }
      at = (flags & HAS_TARGET) != 0 ? afterVarLong(at) : at;
      at = (flags & HAS_OUTPUT) != 0 ? afterVarLong(at) : at;
    }
  }

  @Override
  int target(long arc) {
    return nodeData + (int) varLongAt(offset(arc));
  }

  @Override
  long output(long arc) {
    return (layout(arc) & HAS_OUTPUT) != 0 ? varLongAt(afterVarLong(offset(arc))) : 0;
  }

  /** The offset of the node at an address, which must lie before {@code limit}. */
  private int nodeAt(long address, int limit) {
    if (address < 0 || address >= limit - nodeData) {
      throw error(
          Problem.DAMAGED, "a node before address " + (limit - nodeData), "address " + address);
    }
    return nodeData + (int) address;
  }
}

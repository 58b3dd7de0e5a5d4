package dev.oiko.fst.map;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.FstFormatException.Problem;
import java.nio.ByteBuffer;

/**
 * The nodes of a map, read in place from one file format.
 *
 * <p>A node is its offset. An arc is a long that holds its label, the offset of its fields and how
 * to read them, so that walking allocates nothing. Every arc must lead one way through the file,
 * which is checked, so not even a damaged file has a cycle.
 */
abstract class Nodes {
  static final long NO_ARC = -1;

  private final String source;
  private final ByteBuffer bytes;

  Nodes(ByteBuffer bytes, String source) {
    this.bytes = bytes;
    this.source = source;
  }

  abstract MapFormat format();

  abstract long keyCount();

  /** The start node. It means nothing if there are no keys. */
  abstract int root();

  abstract NodeEncoding encoding(int node);

  abstract boolean isFinal(int node);

  abstract long finalOutput(int node);

  /** The node's first arc whose label is at least {@code label}, or {@link #NO_ARC}. */
  abstract long ceiling(int node, int label);

  abstract int target(long arc);

  abstract long output(long arc);

  /** Checks what the format has to show damage with. */
  abstract void verifyChecksum();

  /** The node's arc with that label, or {@link #NO_ARC}. */
  final long find(int node, int label) {
    long arc = ceiling(node, label);
    return label(arc) == label ? arc : NO_ARC;
  }

  static long arc(int label, int layout, int offset) {
    return (long) label << 48 | (long) layout << 32 | offset;
  }

  /** The arc's label; -1 for {@link #NO_ARC}. */
  static int label(long arc) {
    return (int) (arc >> 48);
  }

  static int layout(long arc) {
    return (char) (arc >>> 32);
  }

  static int offset(long arc) {
    return (int) arc;
  }

  final ByteBuffer bytes() {
    return bytes;
  }

  final int byteAt(int offset) {
    try {
      return bytes.get(offset) & 0xFF;
    } catch (IndexOutOfBoundsException e) {
      throw pastTheEnd(offset);
    }
  }

  final long longAt(int offset) {
    try {
      return bytes.getLong(offset);
    } catch (IndexOutOfBoundsException e) {
      throw pastTheEnd(offset);
    }
  }

  /** An unsigned number of seven bits a byte, low bits first. */
  final long varLongAt(int offset) {
    long value = 0;
    for (int shift = 0, at = offset; shift < Long.SIZE; shift += 7) {
      int next = byteAt(at++);
      value |= (next & 0x7FL) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw error(Problem.DAMAGED, "a number of at most 10 bytes", "a longer one at " + offset);
  }

  final int afterVarLong(int offset) {
    int at = offset;
    while (byteAt(at) >= 0x80) {
      at++;
    }
    return at + 1;
  }

  final FstFormatException error(Problem problem, String expected, String found) {
    return new FstFormatException(source, problem, expected, found);
  }

  private FstFormatException pastTheEnd(int offset) {
    return error(Problem.TOO_SHORT, "data at offset " + offset, bytes.limit() + " bytes in all");
  }
}

package dev.oiko.fst.map;

import dev.oiko.fst.FstFormatException.Problem;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Reads {@link MapFormat#COMPACT}, which {@code docs/automata.md} describes. */
final class CompactNodes extends Nodes {
  /** "OIKM", as a little-endian int. */
  static final int MAGIC = 0x4D4B494F;

  static final int VERSION = 1;

  // The header's fields. The root node follows it.
  static final int VERSION_AT = 4;
  static final int LENGTH_AT = 8;
  static final int CHECKSUM_AT = 12;
  static final int KEY_COUNT_AT = 16;
  static final int HEADER_BYTES = 24;

  /** Zeros after the last node, so that any field can be read as a whole long. */
  static final int PADDING_BYTES = 8;

  // The high half of a node's first byte.
  static final int ENCODING_SHIFT = 6;
  static final int FINAL = 0x20;
  static final int HAS_FINAL_OUTPUT = 0x10;

  // The flags of a linear arc. Those of the first are the low half of the node's first byte.
  static final int LAST = 0x08;
  static final int HAS_OUTPUT = 0x04;
  static final int TARGET_MASK = 0x03;
  static final int NO_ARCS = 0;
  static final int TARGET_FOLLOWS = 1;
  static final int TARGET_FROM_HERE = 2;
  static final int TARGET_FROM_END = 3;

  /** Marks the layout of a fixed-width arc; the rest is the node's byte of widths. */
  private static final int FIXED = 0x100;

  private static final int LINEAR = 0;
  private static final int BINARY_SEARCH = 1;

  private final int length;
  private final long keyCount;

  CompactNodes(ByteBuffer bytes, String source) {
    super(bytes, source);
    this.length = bytes.limit();
    this.keyCount = longAt(KEY_COUNT_AT);
    int version = bytes.getInt(VERSION_AT);
    if (version != VERSION) {
      throw error(Problem.BAD_VERSION, "format version " + VERSION, "version " + version);
    }
    int declared = bytes.getInt(LENGTH_AT);
    if (declared != length) {
      Problem problem = declared > length ? Problem.TOO_SHORT : Problem.DAMAGED;
      throw error(problem, declared + " bytes", length + " bytes");
    }
  }

  /** The CRC-32 of all that follows the checksum's own field. */
  static int checksum(ByteBuffer file) {
    CRC32 checksum = new CRC32();
    checksum.update(file.slice(KEY_COUNT_AT, file.limit() - KEY_COUNT_AT));
    return (int) checksum.getValue();
  }

  @Override
  void verifyChecksum() {
    int stored = bytes().getInt(CHECKSUM_AT);
    int actual = checksum(bytes());
    if (stored != actual) {
      throw error(
          Problem.DAMAGED, "checksum " + Integer.toHexString(stored), Integer.toHexString(actual));
    }
  }

  @Override
  MapFormat format() {
    return MapFormat.COMPACT;
  }

  @Override
  long keyCount() {
    return keyCount;
  }

  @Override
  int root() {
    return HEADER_BYTES;
  }

  @Override
  NodeEncoding encoding(int node) {
    return switch (byteAt(node) >>> ENCODING_SHIFT) {
      case LINEAR -> NodeEncoding.LINEAR;
      case BINARY_SEARCH -> NodeEncoding.BINARY_SEARCH;
      default -> NodeEncoding.DIRECT;
    };
  }

  /** The high half of the first byte of a node in that encoding, but for its finality. */
  static int head(NodeEncoding encoding) {
    return switch (encoding) {
      case LINEAR -> LINEAR << ENCODING_SHIFT;
      case BINARY_SEARCH -> BINARY_SEARCH << ENCODING_SHIFT;
      case DIRECT -> 2 << ENCODING_SHIFT;
    };
  }

  @Override
  boolean isFinal(int node) {
    return (byteAt(node) & FINAL) != 0;
  }

  @Override
  long finalOutput(int node) {
    return (byteAt(node) & HAS_FINAL_OUTPUT) != 0 ? varLongAt(node + 1) : 0;
  }

  @Override
  long ceiling(int node, int label) {
    int head = byteAt(node);
    int body = (head & HAS_FINAL_OUTPUT) != 0 ? afterVarLong(node + 1) : node + 1;
    return switch (head >>> ENCODING_SHIFT) {
      case LINEAR -> scan(head, body, label);
      case BINARY_SEARCH -> search(body, label);
      default -> address(body, label);
    };
  }

  private long scan(int head, int body, int wanted) {
    int flags = head;
    for (int at = body; (flags & TARGET_MASK) != NO_ARCS; flags = byteAt(at++)) {
      int label = byteAt(at++);
      if (label >= wanted) {
        return arc(label, flags, at);
      } else if ((flags & LAST) != 0) {
        break;
      }
      at = afterVarLong((flags & HAS_OUTPUT) != 0 ? afterVarLong(at) : at);
    }
    return NO_ARC;
  }

  private long search(int body, int wanted) {
    int widths = byteAt(body);
    int count = byteAt(body + 1) + 1;
    int labels = body + 2;
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (byteAt(labels + middle) < wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == count ? NO_ARC : fixedArc(byteAt(labels + low), widths, labels + count, low);
  }

  private long address(int body, int wanted) {
    int widths = byteAt(body);
    int firstLabel = byteAt(body + 1);
    int presenceBytes = byteAt(body + 2);
    int presence = body + 3;
    int from = Math.max(0, wanted - firstLabel);
    int rank = 0;
    for (int bit = 0; bit < 8 * presenceBytes; bit += Long.SIZE) {
      long present = longAt(presence + bit / 8);
      long ahead = from - bit >= Long.SIZE ? 0 : present & (-1L << Math.max(0, from - bit));
      rank += Long.bitCount(present ^ ahead);
      if (ahead != 0) {
        // A long may reach past the presence bits, into the arcs.
        int found = bit + Long.numberOfTrailingZeros(ahead);
        return found >= 8 * presenceBytes || firstLabel + found > 0xFF
            ? NO_ARC
            : fixedArc(firstLabel + found, widths, presence + presenceBytes, rank);
      }
    }
    return NO_ARC;
  }

  private static long fixedArc(int label, int widths, int arcs, int index) {
    return arc(label, FIXED | widths, arcs + index * ((widths >>> 4) + (widths & 0xF)));
  }

  @Override
  int target(long arc) {
    int layout = layout(arc);
    int at = offset(arc);
    long target;
    if (layout >= FIXED) {
      target = length - fixedAt(at, layout & 0xF);
    } else {
      at = (layout & HAS_OUTPUT) != 0 ? afterVarLong(at) : at;
      if ((layout & TARGET_MASK) == TARGET_FOLLOWS) {
        return at;
      }
      long distance = varLongAt(at);
      target =
          (layout & TARGET_MASK) == TARGET_FROM_END
              ? length - distance
              : afterVarLong(at) + distance;
    }
    if (target < at || target >= length) {
      throw error(Problem.DAMAGED, "an arc to a node after offset " + at, "one to " + target);
    }
    return (int) target;
  }

  @Override
  long output(long arc) {
    int layout = layout(arc);
    if (layout >= FIXED) {
      return fixedAt(offset(arc) + (layout & 0xF), (layout >>> 4) & 0xF);
    }
    return (layout & HAS_OUTPUT) != 0 ? varLongAt(offset(arc)) : 0;
  }

  private long fixedAt(int offset, int width) {
    return width == 0 ? 0 : longAt(offset) & (-1L >>> (Long.SIZE - 8 * width));
  }
}

package dev.oiko.fst.map;

import java.util.Arrays;
import java.util.Objects;

/**
 * A place in an {@link FstMap}: a prefix of some key. It moves forward and back a byte at a time,
 * and allocates only to go deeper than it has been before. It is not thread-safe.
 */
public final class MapCursor {
  private final Nodes nodes;
  private final boolean empty;

  // For the prefix of each length: its node, and the arc after it. Outputs are read only when a
  // value is asked for, since a search passes through far more prefixes than keys.
  private int[] path = new int[32];
  private long[] arcs = new long[32];
  private int depth;

  MapCursor(Nodes nodes) {
    this.nodes = nodes;
    this.empty = nodes.keyCount() == 0;
    path[0] = nodes.root();
  }

  /** Adds a byte, from 0 to 255. If no key goes on so, it stays and returns {@code false}. */
  public boolean advance(int label) {
    return !empty && label >= 0 && follow(nodes.find(path[depth], label)) >= 0;
  }

  /** Adds bytes. If no key goes on so, it stays and returns {@code false}. */
  public boolean advance(byte[] bytes) {
    int start = depth;
    for (byte label : bytes) {
      if (!advance(label & 0xFF)) {
        depth = start;
        return false;
      }
    }
    return true;
  }

  /** Adds the least byte from {@code least} up with which a key goes on. Returns it, or -1. */
  public int advanceToLeast(int least) {
    return empty ? -1 : follow(nodes.ceiling(path[depth], least));
  }

  /** Goes back to the prefix of that length. */
  public void retreatTo(int length) {
    depth = Objects.checkIndex(length, depth + 1);
  }

  /** The length of the prefix. */
  public int depth() {
    return depth;
  }

  /** The bytes of the prefix. */
  public byte[] prefix() {
    byte[] prefix = new byte[depth];
    for (int index = 0; index < depth; index++) {
      prefix[index] = (byte) Nodes.label(arcs[index]);
    }
    return prefix;
  }

  /** Whether the prefix is itself a key. */
  public boolean isKey() {
    return !empty && nodes.isFinal(path[depth]);
  }

  /** The value of the key that the cursor is at. */
  public long value() {
    if (!isKey()) {
      throw new IllegalStateException("the cursor is not at a key");
    }
    long value = nodes.finalOutput(path[depth]);
    for (int index = 0; index < depth; index++) {
      value += nodes.output(arcs[index]);
    }
    return value;
  }

  /** Takes the last byte off, and returns it. */
  int retreat() {
    return Nodes.label(arcs[--depth]);
  }

  private int follow(long arc) {
    if (arc == Nodes.NO_ARC) {
      return -1;
    }
    if (depth + 1 == path.length) {
      path = Arrays.copyOf(path, 2 * path.length);
      arcs = Arrays.copyOf(arcs, path.length);
    }
    arcs[depth] = arc;
    path[depth + 1] = nodes.target(arc);

    depth++;
    return Nodes.label(arc);
  }
}

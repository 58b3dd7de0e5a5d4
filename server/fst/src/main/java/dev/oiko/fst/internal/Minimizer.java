package dev.oiko.fst.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds a minimal acyclic automaton with outputs from sorted keys, in one pass (Daciuk, Mihov,
 * Watson and Watson's incremental construction).
 *
 * <p>Only the path of the latest key is open to change. When the next key branches off, the nodes
 * beyond the branch are frozen, deepest first: each goes to the {@link Sink} unless an equal one
 * already did. An arc carries the least output of all keys through it, and the rest moves on, so
 * outputs sit as near the start as they can. Outputs are unsigned.
 */
public final class Minimizer {
  /** Stores distinct nodes. A node's targets have always been stored before it. */
  public interface Sink {
    /** Stores the node, which is only valid during the call, and returns its address. */
    int store(Node node);
  }

  /** A state with its arcs, in label order. */
  public static final class Node {
    private static final int ARC_SLOTS = 2;
    private static final int FIRST_ARC = 2;

    /** Finality, the final output, and then label with target, and output, for each arc. */
    private long[] slots;

    private int length;

    private Node(long[] slots, int length) {
      this.slots = slots;
      this.length = length;
    }

    public boolean isFinal() {
      return slots[0] != 0;
    }

    public long finalOutput() {
      return slots[1];
    }

    public int arcCount() {
      return (length - FIRST_ARC) / ARC_SLOTS;
    }

    public int label(int arc) {
      return (int) (slots[FIRST_ARC + arc * ARC_SLOTS] >>> 32);
    }

    public int target(int arc) {
      return (int) slots[FIRST_ARC + arc * ARC_SLOTS];
    }

    public long output(int arc) {
      return slots[FIRST_ARC + arc * ARC_SLOTS + 1];
    }

    private void clear() {
      slots[0] = 0;
      slots[1] = 0;
      length = FIRST_ARC;
    }

    private void addArc(int label, long output) {
      if (length == slots.length) {
        slots = Arrays.copyOf(slots, 2 * length);
      }
      slots[length++] = (long) label << 32;
      slots[length++] = output;
    }

    private void addToOutputs(long amount) {
      for (int slot = isFinal() ? 1 : FIRST_ARC + 1; slot < length; slot += ARC_SLOTS) {
        slots[slot] += amount;
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Node node
          && Arrays.equals(slots, 0, length, node.slots, 0, node.length);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (int slot = 0; slot < length; slot++) {
        hash = Long.rotateLeft((hash + slots[slot]) * 0x9E3779B97F4A7C15L, 29);
      }
      return Long.hashCode(hash);
    }
  }

  private final Sink sink;
  private final Map<Node, Integer> addresses = new HashMap<>();
  private final List<Node> path = new ArrayList<>();
  private int[] previous = new int[0];

  public Minimizer(Sink sink) {
    this.sink = sink;
    open(0);
  }

  /** Adds a key, which must sort after all earlier ones and not be changed afterwards. */
  public void add(int[] labels, long output) {
    int shared = Math.max(0, Arrays.mismatch(previous, labels));
    freezeBeyond(shared);
    long rest = output;
    for (int depth = 0; depth < shared; depth++) {
      Node node = path.get(depth);
      long carried = node.slots[node.length - 1];
      if (Long.compareUnsigned(carried, rest) > 0) {
        path.get(depth + 1).addToOutputs(carried - rest);
        node.slots[node.length - 1] = rest;
        carried = rest;
      }
      rest -= carried;
    }
    for (int depth = shared; depth < labels.length; depth++) {
      path.get(depth).addArc(labels[depth], rest);
      rest = 0;
      open(depth + 1);
    }
    Node last = path.get(labels.length);
    last.slots[0] = 1;
    last.slots[1] = rest;
    previous = labels;
  }

  /** Stores all that is still open but the start node, which it returns for the caller to place. */
  public Node finish() {
    freezeBeyond(0);
    return path.get(0);
  }

  private void open(int depth) {
    if (depth == path.size()) {
      path.add(new Node(new long[8], 0));
    }
    path.get(depth).clear();
  }

  private void freezeBeyond(int kept) {
    for (int depth = previous.length; depth > kept; depth--) {
      Node node = path.get(depth);
      Integer address = addresses.get(node);
      if (address == null) {
        address = sink.store(node);
        addresses.put(new Node(Arrays.copyOf(node.slots, node.length), node.length), address);
      }
      Node parent = path.get(depth - 1);
      parent.slots[parent.length - Node.ARC_SLOTS] |= Integer.toUnsignedLong(address);
    }
  }
}

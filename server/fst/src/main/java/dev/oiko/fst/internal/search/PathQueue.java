package dev.oiko.fst.internal.search;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Numbered paths, by cost and then by number. Numbers must come in rising order. The usual costs
 * each have a list, which makes a push or a pop constant in time; the others share a heap.
 */
public final class PathQueue {
  private static final int LISTED_COSTS = 1 << 12;
  private static final int NONE = -1;

  private final BitSet inUse = new BitSet(LISTED_COSTS);
  private final int[] firsts = new int[LISTED_COSTS];
  private final int[] lasts = new int[LISTED_COSTS];
  private final LongHeap others = new LongHeap();
  private int[] nexts = new int[1024];

  /** No list below this cost is in use. */
  private int least = LISTED_COSTS;

  public void clear() {
    inUse.clear();
    others.clear();
    least = LISTED_COSTS;
  }

  public boolean isEmpty() {
    return least == LISTED_COSTS && others.isEmpty();
  }

  public void push(int cost, int path) {
    if (cost < 0 || cost >= LISTED_COSTS) {
      others.push((long) cost << 32 | path);
      return;
    }
    if (path >= nexts.length) {
      nexts = Arrays.copyOf(nexts, 2 * path);
    }
    nexts[path] = NONE;
    if (inUse.get(cost)) {
      nexts[lasts[cost]] = path;
    } else {
      inUse.set(cost);
      firsts[cost] = path;
      least = Math.min(least, cost);
    }
    lasts[cost] = path;
  }

  public int pop() {
    if (least == LISTED_COSTS || (!others.isEmpty() && others.peek() < 0)) {
      return (int) others.pop();
    }
    int path = firsts[least];
    firsts[least] = nexts[path];
    if (nexts[path] == NONE) {
      inUse.clear(least);
      int next = inUse.nextSetBit(least);
      least = next < 0 ? LISTED_COSTS : next;
    }
    return path;
  }
}

package dev.oiko.fst.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A hash table from well-mixed 64-bit keys to ints, which is cleared in constant time.
 *
 * <p>The searches key it by hashes made with {@link #mix} and treat equal hashes as equal things.
 * Among the million keys of a very large search, the chance of any collision is below one in ten
 * million.
 */
public final class LongIntTable {
  public static final int ABSENT = Integer.MIN_VALUE;

  /** Two longs for each slot: the key, then the generation and the value. */
  private long[] slots = new long[2 * 1024];

  /** The arrays of each size so far. A small search uses a small one, which stays in the cache. */
  private final List<long[]> bySize = new ArrayList<>(List.<long[]>of(slots));

  private int sizeIndex;

  /** Slots that were filled in another generation are free. */
  private int generation = 1;

  private int size;

  /** Extends a hash by one value. */
  public static long mix(long hash, int value) {
    long mixed = (hash + value + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }

  public void clear() {
    size = 0;
    sizeIndex = 0;
    slots = bySize.get(0);
    if (++generation == Integer.MAX_VALUE) {
      bySize.forEach(array -> Arrays.fill(array, 0));
      generation = 1;
    }
  }

  public int get(long key) {
    int slot = find(key);
    return isUsed(slots[slot + 1]) ? (int) slots[slot + 1] : ABSENT;
  }

  public void put(long key, int value) {
    int slot = find(key);
    if (!isUsed(slots[slot + 1])) {
      size++;
    }
    slots[slot] = key;
    slots[slot + 1] = (long) generation << 32 | Integer.toUnsignedLong(value);
    if (4 * size > slots.length) {
      grow();
    }
  }

  private boolean isUsed(long entry) {
    return entry >>> 32 == generation;
  }

  private int find(long key) {
    int mask = slots.length - 2;
    int slot = (int) key & mask;
    while (isUsed(slots[slot + 1]) && slots[slot] != key) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    if (++sizeIndex == bySize.size()) {
      bySize.add(new long[4 * old.length]);
    }
    slots = bySize.get(sizeIndex);
    for (int slot = 0; slot < old.length; slot += 2) {
      if (isUsed(old[slot + 1])) {
        int moved = find(old[slot]);
        slots[moved] = old[slot];
        slots[moved + 1] = old[slot + 1];
      }
    }
  }
}

package dev.oiko.fst.internal.search;

import java.util.Arrays;

/** A priority queue of longs, least first, that does not box them. */
public final class LongHeap {
  private long[] items = new long[256];
  private int size;

  public void clear() {
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void push(long item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && items[(hole - 1) / 2] > item) {
      items[hole] = items[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    items[hole] = item;
  }

  public long pop() {
    long least = items[0];
    long item = items[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && items[child + 1] < items[child]) {
        child++;
      }
      if (items[child] >= item) {
        break;
      }
      items[hole] = items[child];
      hole = child;
    }
    items[hole] = item;
    return least;
  }

  long peek() {
    return items[0];
  }
}

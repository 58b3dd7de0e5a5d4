package dev.oiko.fst.map;

import dev.oiko.fst.FstFormatException.Problem;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** The entries of a map from some key on, for as long as they share a prefix with it. */
final class EntryIterator implements Iterator<FstMap.Entry> {
  private final Nodes nodes;
  private final MapCursor cursor;
  private final int sharedBytes;
  private boolean hasNext;
  private long given;

  EntryIterator(Nodes nodes, byte[] least, int sharedBytes) {
    this.nodes = nodes;
    this.cursor = new MapCursor(nodes);
    this.sharedBytes = sharedBytes;
    int matched = 0;
    while (matched < least.length && cursor.advance(least[matched] & 0xFF)) {
      matched++;
    }
    if (matched == least.length) {
      hasNext = cursor.isKey() || moveToNextKey(0);
    } else {
      hasNext = matched >= sharedBytes && moveToNextKey((least[matched] & 0xFF) + 1);
    }
  }

  @Override
  public boolean hasNext() {
    return hasNext;
  }

  @Override
  public FstMap.Entry next() {
    if (!hasNext) {
      throw new NoSuchElementException();
    } else if (++given > nodes.keyCount()) {
      throw nodes.error(Problem.DAMAGED, nodes.keyCount() + " keys", "more");
    }
    FstMap.Entry entry = new FstMap.Entry(cursor.prefix(), cursor.value());
    hasNext = moveToNextKey(0);
    return entry;
  }

  /** Moves to the next key, not counting those that go on from here by a byte below the given. */
  private boolean moveToNextKey(int leastLabel) {
    for (int least = leastLabel; cursor.advanceToLeast(least) < 0; least = cursor.retreat() + 1) {
      if (cursor.depth() == sharedBytes) {
        return false;
      }
    }
    while (!cursor.isKey()) {
      if (cursor.advanceToLeast(0) < 0) {
        throw nodes.error(Problem.DAMAGED, "a key at the end of every path", "a dead end");
      }
    }
    return true;
  }
}

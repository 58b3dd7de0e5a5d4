package dev.oiko.fst.vfst;

import dev.oiko.fst.internal.format.Layout;
import dev.oiko.fst.internal.format.SymbolTable;
import dev.oiko.fst.internal.search.EditLattice;
import dev.oiko.fst.internal.search.LongHeap;
import dev.oiko.fst.internal.search.LongIntTable;
import java.util.Arrays;
import java.util.List;

/** Weighs one given correction under an error model. It is not thread-safe. */
public final class EditCost {
  /** What {@link #between} returns if the model has no path within the bound. */
  public static final int NONE = Integer.MAX_VALUE;

  private final SymbolTable symbols;
  private final EditLattice lattice;
  private final LongHeap queue = new LongHeap();
  private final LongIntTable done = new LongIntTable();

  /** For each path in the queue: its node in the lattice, and how much of the target it wrote. */
  private long[] places = new long[256];

  private int placeCount;

  /** For an error model without negative weights. */
  public EditCost(Transducer errors) {
    this.symbols = errors.table().symbols();
    this.lattice = new EditLattice(errors.table());
  }

  /** The weight of the cheapest path from {@code typed} to each of {@code meant}, up to a bound. */
  public int[] between(String typed, List<String> meant, int maxCost) {
    lattice.reset(typed);
    return meant.stream()
        .mapToInt(word -> cheapest(word.codePoints().map(symbols::symbolOf).toArray(), maxCost))
        .toArray();
  }

  private int cheapest(int[] target, int maxCost) {
    queue.clear();
    done.clear();
    placeCount = 0;
    int best = NONE;
    push(EditLattice.START, 0, 0);
    while (!queue.isEmpty()) {
      long item = queue.pop();
      int cost = (int) (item >>> 32);
      if (cost > maxCost || cost >= best) {
        break;
      }
      int node = (int) (places[(int) item] >>> 32);
      int written = (int) places[(int) item];
      long key = LongIntTable.mix((long) node << 32, written);
      if (done.get(key) != LongIntTable.ABSENT) {
        continue;
      }
      done.put(key, 0);
      int table = lattice.edgeTable(node);
      pushEdges(lattice.firstEdge(table, Layout.EPSILON), written, cost);
      if (written < target.length && target[written] != SymbolTable.UNKNOWN) {
        pushEdges(lattice.firstEdge(table, target[written]), written + 1, cost);
      } else if (written == target.length && lattice.finalCost(node) <= maxCost - cost) {
        best = Math.min(best, cost + lattice.finalCost(node));
      }
    }
    return best;
  }

  private void pushEdges(int first, int written, int cost) {
    for (int edge = first; edge != EditLattice.NO_EDGE; edge = lattice.nextEdge(edge)) {
      push(lattice.target(edge), written, cost + lattice.cost(edge));
    }
  }

  private void push(int node, int written, int cost) {
    if (placeCount == places.length) {
      places = Arrays.copyOf(places, 2 * placeCount);
    }
    places[placeCount] = (long) node << 32 | written;
    queue.push((long) cost << 32 | placeCount++);
  }
}

package dev.oiko.fst.internal.search;

import java.util.Arrays;

/**
 * For a node of the lattice and each kind of arc, the most that a path may have cost if it is to go
 * on by such an arc. Most arcs lead out of bounds, and this tells so in one step.
 *
 * <p>The bounds only tighten during a search, so a row that is out of date lets too much pass and
 * loses nothing. It is worked out again ever more rarely as its node is used.
 */
public final class Allowances {
  // The fields of an entry: the allowance for the whole cost, and for that of the edits.
  private static final int COST = 0;
  private static final int EDIT_COST = 1;
  private static final int FIELDS = 2;

  /** A row starts with its node's count of uses, and the count at which it is renewed. */
  private static final int USES = -2;

  private static final int RENEWAL = -1;
  private static final int HEADER = 2;

  private static final int FIRST_RENEWAL = 3;
  private static final int UNLIMITED = 1 << 30;
  private static final int NOTHING = -1;

  private final EditLattice lattice;
  private final CostLimits limits;
  private final int symbols;
  private int[] rows = new int[4096];
  private int size;

  public Allowances(EditLattice lattice, CostLimits limits, int symbols) {
    this.lattice = lattice;
    this.limits = limits;
    this.symbols = symbols;
  }

  public void clear() {
    size = 0;
  }

  /** The row of a node, whose edges are then known too. */
  public int rowOf(int node) {
    int row = lattice.note(node);
    if (row == EditLattice.NO_NOTE) {
      row = newRow(node);
    }
    if (++rows[row + USES] == rows[row + RENEWAL]) {
      renew(node, row);
    }
    return row;
  }

  /** The first arc from {@code from} on that a path of these costs may afford; or past the end. */
  public int nextAffordable(int row, int[] arcs, int from, int cost, int editCost) {
    int[] entries = rows;
    int arc = from;
    for (; arc < arcs.length; arc += DecodedArcs.FIELDS) {
      int entry = row + FIELDS * arcs[arc + DecodedArcs.KIND];
      int spare = entries[entry + COST] - cost - arcs[arc + DecodedArcs.WEIGHT];
      if ((spare | (entries[entry + EDIT_COST] - editCost)) >= 0) {
        break;
      }
    }
    return arc;
  }

  private int newRow(int node) {
    int row = size + HEADER;
    size = row + FIELDS * (symbols + DecodedArcs.EXTRA_KINDS);
    if (size > rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
    }
    Arrays.fill(rows, row, size, UNLIMITED);
    rows[row + USES] = 0;
    rows[row + RENEWAL] = limits.holdOnTheWay() ? FIRST_RENEWAL : 0;
    lattice.edgeTable(node);
    lattice.setNote(node, row);
    return row;
  }

  private void renew(int node, int row) {
    rows[row + RENEWAL] *= 4;
    int table = lattice.edgeTable(node);
    for (int symbol = 0; symbol < symbols; symbol++) {
      int first = lattice.firstEdge(table, symbol);
      int most = NOTHING;
      for (int edge = first; edge != EditLattice.NO_EDGE; edge = lattice.nextEdge(edge)) {
        int position = lattice.position(lattice.target(edge));
        most = Math.max(most, limits.costAt(position) - lattice.cost(edge));
      }
      set(row, symbol, most, first == EditLattice.NO_EDGE ? 0 : lattice.cost(first));
    }
    int last = lattice.finalCost(node);
    boolean isFinal = last != EditLattice.NOT_FINAL;
    set(
        row,
        symbols + DecodedArcs.END,
        isFinal ? limits.cost() - last : NOTHING,
        isFinal ? last : 0);
    set(row, symbols + DecodedArcs.SILENT, limits.cost(), 0);
  }

  private void set(int row, int kind, int cost, int leastEdit) {
    rows[row + FIELDS * kind + COST] = cost;
    rows[row + FIELDS * kind + EDIT_COST] = limits.editCost() - leastEdit;
  }
}

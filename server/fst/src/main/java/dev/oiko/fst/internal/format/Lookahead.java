package dev.oiko.fst.internal.format;

/**
 * Tells which states cannot lead to a given input symbol, whatever their flags say. A morphology
 * has long chains of arcs that read nothing, and most of them end in the wrong letter.
 *
 * <p>A state's set is worked out when it is first asked for. Threads may race to store it, but they
 * can only store a set that is large enough.
 */
final class Lookahead {
  private static final int KNOWN = 1 << 31;
  private static final int STOP = 1 << 30;
  private static final int ANYTHING = -1;

  /** Symbols share this many bits. */
  private static final int SYMBOL_BITS = 30;

  /** A longer chain may be a loop. */
  private static final int MAX_CHAIN = 50;

  private final ArcTable table;
  private final int[] sets;

  Lookahead(ArcTable table) {
    this.table = table;
    this.sets = new int[table.cellCount()];
  }

  /** False only if no path from the state reads the symbol next, or stops when it may. */
  boolean mayContinue(int state, int symbol, boolean mayStop) {
    int set = sets[state];
    return ((set == 0 ? setOf(state, 0) : set)
            & (1 << (symbol % SYMBOL_BITS) | (mayStop ? STOP : 0)))
        != 0;
  }

  private int setOf(int state, int chain) {
    int set = chain == MAX_CHAIN ? ANYTHING : sets[state];
    if (set == 0) {
      set = KNOWN;
      int end = table.end(state);
      for (int arc = state; arc < end && set != ANYTHING; arc = ArcTable.nextArc(state, arc, end)) {
        int input = table.input(arc);
        if (input >= table.symbols().firstCharacter()) {
          set |= 1 << (input % SYMBOL_BITS);
        } else {
          set |= input == Layout.FINAL ? STOP : setOf(table.target(arc), chain + 1);
        }
      }
      sets[state] = set;
    }
    return set;
  }
}

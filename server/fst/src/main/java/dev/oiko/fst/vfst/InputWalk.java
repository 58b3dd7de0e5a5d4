package dev.oiko.fst.vfst;

import dev.oiko.fst.fuzzy.Lexicon;
import dev.oiko.fst.internal.format.ArcTable;
import dev.oiko.fst.internal.format.Flag;
import dev.oiko.fst.internal.format.Layout;
import dev.oiko.fst.internal.format.SymbolTable;
import dev.oiko.fst.internal.search.FlagStates;
import dev.oiko.fst.internal.search.LongIntTable;
import dev.oiko.fst.vfst.LookupLimitException.Limit;
import java.util.Arrays;

/**
 * Walks the inputs that a transducer accepts as a tree. Since a transducer may have several paths
 * for one prefix, a node of the tree is the set of all places where they end.
 */
final class InputWalk implements Lexicon.Walk {
  private final ArcTable table;
  private final SymbolTable symbols;
  private final FlagStates flagStates;
  private final LongIntTable seen = new LongIntTable();

  /** Places, each a state and its flags. Those of one depth follow those of the depth before. */
  private long[] places = new long[64];

  private final int[] firstPlace = new int[Lookup.DEFAULT_MAX_DEPTH + 1];
  private int placeCount;
  private int depth;

  InputWalk(ArcTable table) {
    this.table = table;
    this.symbols = table.symbols();
    this.flagStates = new FlagStates(symbols);
    add(ArcTable.START, FlagStates.CLEAR);
    followSilentArcs();
  }

  @Override
  public boolean isWord() {
    for (int place = firstPlace[depth]; place < placeCount; place++) {
      int state = (int) places[place];
      int end = table.end(state);
      for (int arc = state; arc < end; arc = ArcTable.nextArc(state, arc, end)) {
        int input = table.input(arc);
        if (input == Layout.FINAL) {
          return true;
        } else if (input != Layout.EPSILON) {
          break;
        }
      }
    }
    return false;
  }

  @Override
  public boolean descend(int codePoint) {
    int symbol = symbols.symbolOf(codePoint);
    int before = placeCount;
    seen.clear();
    for (int place = firstPlace[depth]; place < before; place++) {
      int state = (int) places[place];
      int end = table.end(state);
      for (int arc = firstArcFrom(state, end, symbol);
          arc < end && table.input(arc) == symbol;
          arc = ArcTable.nextArc(state, arc, end)) {
        add(table.target(arc), (int) (places[place] >>> 32));
      }
    }
    if (placeCount == before) {
      return false;
    } else if (depth == Lookup.DEFAULT_MAX_DEPTH) {
      throw new LookupLimitException(table.source(), Limit.DEPTH, depth);
    }
    firstPlace[++depth] = before;
    followSilentArcs();
    return true;
  }

  @Override
  public int descendToLeast(int least) {
    int from = symbols.leastSymbolFrom(least);
    while (from != SymbolTable.UNKNOWN) {
      int best = SymbolTable.UNKNOWN;
      for (int place = firstPlace[depth]; place < placeCount; place++) {
        int state = (int) places[place];
        int end = table.end(state);
        int arc = firstArcFrom(state, end, from);
        best = arc < end ? Math.min(best, table.input(arc)) : best;
      }
      if (best == SymbolTable.UNKNOWN) {
        break;
      }
      // A tag or a symbol of several characters is not something that a word can hold.
      int codePoint = symbols.codePoint(best);
      if (codePoint >= least && descend(codePoint)) {
        return codePoint;
      }
      from = best + 1;
    }
    return -1;
  }

  @Override
  public void ascend() {
    placeCount = firstPlace[depth--];
  }

  private int firstArcFrom(int state, int end, int symbol) {
    return table.input(state) >= symbol ? state : table.seek(state, state, end, symbol);
  }

  private void followSilentArcs() {
    for (int place = firstPlace[depth]; place < placeCount; place++) {
      if (place - firstPlace[depth] == Lookup.DEFAULT_MAX_STEPS) {
        throw new LookupLimitException(table.source(), Limit.STEPS, Lookup.DEFAULT_MAX_STEPS);
      }
      int state = (int) places[place];
      int end = table.end(state);
      for (int arc = state; arc < end; arc = ArcTable.nextArc(state, arc, end)) {
        int input = table.input(arc);
        if (input >= symbols.firstCharacter()) {
          break;
        } else if (input != Layout.FINAL) {
          add(table.target(arc), flagStates.after((int) (places[place] >>> 32), input));
        }
      }
    }
  }

  private void add(int state, int flags) {
    long key = LongIntTable.mix((long) flags << 32, state);
    if (flags != Flag.BLOCKED && seen.get(key) == LongIntTable.ABSENT) {
      seen.put(key, 0);
      if (placeCount == places.length) {
        places = Arrays.copyOf(places, 2 * placeCount);
      }
      places[placeCount++] = (long) flags << 32 | state;
    }
  }
}

package dev.oiko.fst.internal.search;

import dev.oiko.fst.internal.format.Flag;
import dev.oiko.fst.internal.format.Layout;
import dev.oiko.fst.internal.format.SymbolTable;
import java.util.Arrays;

/**
 * Numbers the combinations of feature values that a search meets, so that paths which are explored
 * side by side can each carry theirs as one int.
 */
public final class FlagStates {
  /** The state in which no feature is set. */
  public static final int CLEAR = 0;

  private final SymbolTable symbols;
  private final int width;
  private final LongIntTable byHash = new LongIntTable();
  private int[] values;
  private int count = 1;

  public FlagStates(SymbolTable symbols) {
    this.symbols = symbols;
    this.width = symbols.featureCount();
    this.values = new int[16 * width];
  }

  /** Forgets all states but {@link #CLEAR}. */
  public void reset() {
    count = 1;
    byHash.clear();
  }

  /** The state after an arc whose input is epsilon or a flag, or {@link Flag#BLOCKED}. */
  public int after(int state, int input) {
    if (input == Layout.EPSILON) {
      return state;
    }
    Flag flag = symbols.flag(input);
    int current = values[state * width + flag.feature()];
    int next = flag.apply(current);
    if (next == current || next == Flag.BLOCKED) {
      return next == current ? state : Flag.BLOCKED;
    }
    if (values.length < (count + 1) * width) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    int start = count * width;
    System.arraycopy(values, state * width, values, start, width);
    values[start + flag.feature()] = next;
    long hash = 1;
    for (int feature = 0; feature < width; feature++) {
      hash = LongIntTable.mix(hash, values[start + feature]);
    }
    int known = byHash.get(hash);
    if (known != LongIntTable.ABSENT) {
      return known;
    }
    byHash.put(hash, count);
    return count++;
  }
}

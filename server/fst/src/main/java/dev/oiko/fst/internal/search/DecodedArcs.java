package dev.oiko.fst.internal.search;

import dev.oiko.fst.internal.format.ArcTable;
import dev.oiko.fst.internal.format.Layout;
import dev.oiko.fst.internal.format.SymbolTable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An acceptor's arcs as a search needs them, decoded when a state is first met. Reading a mapped
 * file takes far longer. It is thread-safe.
 */
public final class DecodedArcs {
  // The fields of an arc.
  public static final int INPUT = 0;

  /** What the error model writes for the input; or its count of symbols plus a kind below. */
  public static final int KIND = 1;

  public static final int TARGET = 2;
  public static final int WEIGHT = 3;
  public static final int FIELDS = 4;

  // The kinds of arc that read no character.
  static final int END = 0;
  public static final int SILENT = 1;
  static final int EXTRA_KINDS = 2;

  /** Its field is final, so any thread that sees it sees the arcs too. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record State(int[] arcs) {}

  private final int errorSymbolCount;
  private final ArcTable words;
  private final int[] errorSymbols;
  private final int[] outputCosts;
  private final @Nullable State[] byState;

  /**
   * @param fold maps a character of a word to the one that stands for it in the error model
   * @param outputCost what an arc costs extra for the symbol that it writes
   */
  public DecodedArcs(
      ArcTable words, SymbolTable errors, IntUnaryOperator fold, ToIntFunction<String> outputCost) {
    this.words = words;
    this.byState = new State[words.cellCount()];
    this.errorSymbolCount = errors.size();
    this.errorSymbols = new int[words.symbols().size()];
    this.outputCosts = new int[words.symbols().size()];
    for (int symbol = 0; symbol < errorSymbols.length; symbol++) {
      int codePoint = words.symbols().codePoint(symbol);
      errorSymbols[symbol] =
          codePoint == SymbolTable.NO_CODE_POINT
              ? SymbolTable.UNKNOWN
              : errors.symbolOf(fold.applyAsInt(codePoint));
      outputCosts[symbol] = Math.max(0, outputCost.applyAsInt(words.symbols().text(symbol)));
    }
  }

  /**
   * The arcs that the error model can take. The first is no arc of the state's, but stands for the
   * model's edges that write nothing.
   */
  public int[] of(int state) {
    State known = byState[state];
    return known != null ? known.arcs : decode(state);
  }

  private int[] decode(int state) {
    int end = words.end(state);
    int[] arcs = new int[(end - state + 1) * FIELDS];
    arcs[INPUT] = Layout.EPSILON;
    arcs[KIND] = Layout.EPSILON;
    arcs[TARGET] = state;
    int at = FIELDS;
    for (int arc = state; arc < end; arc = ArcTable.nextArc(state, arc, end)) {
      int input = words.input(arc);
      boolean isEnd = input == Layout.FINAL;
      int kind =
          input >= words.symbols().firstCharacter()
              ? errorSymbols[input]
              : errorSymbolCount + (isEnd ? END : SILENT);
      if (kind != SymbolTable.UNKNOWN) {
        arcs[at + INPUT] = input;
        arcs[at + KIND] = kind;
        arcs[at + TARGET] = isEnd ? state : words.target(arc);
        arcs[at + WEIGHT] = words.weight(arc) + (isEnd ? 0 : outputCosts[words.output(arc)]);
        at += FIELDS;
      }
    }
    State decoded = new State(at < arcs.length ? Arrays.copyOf(arcs, at) : arcs);
    byState[state] = decoded;
    return decoded.arcs;
  }
}

package dev.oiko.fst.vfst;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/**
 * An acceptor's arcs as a search needs them, decoded when a state is first met. Reading a mapped
 * file takes far longer. It is thread-safe.
 */
final class DecodedArcs {
  // The fields of an arc.
  static final int INPUT = 0;

  /** What the error model writes for the input, or {@link #NO_CHARACTER}. */
  static final int WRITTEN = 1;

  static final int TARGET = 2;
  static final int WEIGHT = 3;
  static final int FIELDS = 4;

  static final int NO_CHARACTER = -1;

  private final Transducer words;
  private final int[] errorSymbols;
  private final int[] outputCosts;
  private final AtomicReferenceArray<int[]> byState;

  /**
   * @param fold maps a character of a word to the one that stands for it in the error model
   * @param outputCost what an arc costs extra for the symbol that it writes
   */
  DecodedArcs(
      Transducer words,
      SymbolTable errors,
      IntUnaryOperator fold,
      ToIntFunction<String> outputCost) {
    this.words = words;
    this.byState = new AtomicReferenceArray<>(words.cellCount());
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

  int[] of(int state) {
    int[] arcs = byState.get(state);
    if (arcs == null) {
      arcs = decode(state);
      byState.set(state, arcs);
    }
    return arcs;
  }

  private int[] decode(int state) {
    int end = words.end(state);
    int[] arcs = new int[(end - state) * FIELDS];
    int at = 0;
    for (int arc = state; arc < end; arc = Transducer.nextArc(state, arc, end), at += FIELDS) {
      int input = words.input(arc);
      arcs[at + INPUT] = input;
      arcs[at + WRITTEN] =
          input >= words.symbols().firstCharacter() ? errorSymbols[input] : NO_CHARACTER;
      arcs[at + TARGET] = input == Layout.FINAL ? state : words.target(arc);
      arcs[at + WEIGHT] =
          words.weight(arc) + (input == Layout.FINAL ? 0 : outputCosts[words.output(arc)]);
    }
    return at < arcs.length ? Arrays.copyOf(arcs, at) : arcs;
  }
}

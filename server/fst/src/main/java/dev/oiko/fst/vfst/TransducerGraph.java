package dev.oiko.fst.vfst;

import dev.oiko.fst.internal.DotWriter;
import dev.oiko.fst.internal.format.ArcTable;
import dev.oiko.fst.internal.format.Layout;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A transducer as a whole, for people and other tools. States are numbered in file order. */
public final class TransducerGraph {
  private final ArcTable table;

  /** The first cell of each state. */
  private final int[] states;

  /** Reads the whole transducer, and throws if it is damaged. */
  public TransducerGraph(Transducer transducer) {
    this.table = transducer.verify().table();
    this.states =
        IntStream.iterate(ArcTable.START, s -> s < table.cellCount(), table::end).toArray();
  }

  public int stateCount() {
    return states.length;
  }

  /** The number of arcs, not counting the marks of final states. */
  public long arcCount() {
    return IntStream.of(states).flatMap(this::cells).filter(cell -> !isFinal(cell)).count();
  }

  /** The number of symbols, epsilon included. */
  public int symbolCount() {
    return table.symbols().size();
  }

  /** Writes ATT text that compiles to the same file; weights are of the {@code LOG} kind. */
  public void writeAtt(Appendable out) throws IOException {
    for (int state = 0; state < states.length; state++) {
      for (int arc : cells(states[state]).toArray()) {
        out.append(Integer.toString(state));
        if (!isFinal(arc)) {
          out.append('\t').append(Integer.toString(target(arc)));
          out.append('\t').append(attSymbol(table.input(arc)));
          out.append('\t').append(attSymbol(table.output(arc)));
        }
        if (table.isWeighted()) {
          out.append('\t').append(attWeight(table.weight(arc)));
        }
        out.append('\n');
      }
    }
  }

  /** Writes the transducer in Graphviz's language. */
  public void writeDot(Appendable out) throws IOException {
    DotWriter dot = DotWriter.begin(out);
    for (int state = 0; state < states.length; state++) {
      for (int arc : cells(states[state]).toArray()) {
        if (isFinal(arc)) {
          dot.state(state, true, table.weight(arc));
        } else {
          String input = dotSymbol(table.input(arc));
          String output = dotSymbol(table.output(arc));
          String label = input.equals(output) ? input : input + ":" + output;
          dot.arc(state, target(arc), label, table.weight(arc));
        }
      }
    }
    dot.end();
  }

  private IntStream cells(int state) {
    int end = table.end(state);
    return IntStream.iterate(state, arc -> arc < end, arc -> ArcTable.nextArc(state, arc, end));
  }

  private boolean isFinal(int cell) {
    return table.input(cell) == Layout.FINAL;
  }

  private int target(int arc) {
    return Arrays.binarySearch(states, table.target(arc));
  }

  private String attSymbol(int symbol) {
    String text = table.symbols().text(symbol);
    return switch (text) {
      case "" -> AttCompiler.EPSILON;
      case " " -> AttCompiler.SPACE;
      case "\t" -> AttCompiler.TAB;
      default -> text;
    };
  }

  private String dotSymbol(int symbol) {
    return symbol == Layout.EPSILON ? "ε" : table.symbols().text(symbol).replace(' ', '␣');
  }

  /** Compiling cuts towards zero, and 1.001 comes out as 1000; a last digit makes up for that. */
  private static String attWeight(int stored) {
    BigDecimal weight = BigDecimal.valueOf(stored, 3);
    boolean survives = (int) (weight.doubleValue() * AttCompiler.LOG_SCALE) == stored;
    return survives ? weight.stripTrailingZeros().toPlainString() : weight.toPlainString() + "0001";
  }
}

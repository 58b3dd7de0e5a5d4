package dev.oiko.fst.vfst;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oiko.fst.internal.format.ArcTable;
import dev.oiko.fst.internal.format.Flag;
import dev.oiko.fst.internal.format.Layout;
import dev.oiko.fst.internal.format.SymbolTable;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lays out states and arcs as a VFST file, just as they are given: nothing is merged or minimised.
 *
 * <p>States are numbered from 0, the start, and each needs an arc or must be final. A symbol is the
 * empty string (epsilon), a flag ({@code @P.CASE.GEN@}), a tag ({@code [Noun]}) or a character.
 */
public final class VfstWriter {
  private static final int MAX_SYMBOLS = 0xFFFF;
  private static final int MAX_UNWEIGHTED_CELLS = 1 << 24;

  private static final Comparator<String> TABLE_ORDER =
      Comparator.comparing(SymbolTable.Group::of)
          .thenComparing(symbol -> symbol.getBytes(UTF_8), Arrays::compareUnsigned);

  /** An arc, or without an input the mark of a final state. */
  private record Arc(@Nullable String input, String output, int target, int weight) {}

  private final Transducer.Kind kind;
  private final List<List<Arc>> states = new ArrayList<>();
  private final Map<String, String> symbols = new HashMap<>(Map.of("", ""));

  public VfstWriter(Transducer.Kind kind) {
    this.kind = kind;
  }

  /** Adds a state and returns its number. */
  public int addState() {
    states.add(new ArrayList<>(2));
    return states.size() - 1;
  }

  /** Adds an arc. Its target may be a state that is yet to be added. */
  public void addArc(int from, int to, String input, String output, int weight) {
    states.get(from).add(new Arc(intern(input), intern(output), to, checked(weight)));
  }

  public void addFinal(int state, int weight) {
    states.get(state).add(new Arc(null, "", ArcTable.START, checked(weight)));
  }

  /** The little-endian file. */
  public byte[] toBytes() {
    return toBytes(ByteOrder.LITTLE_ENDIAN);
  }

  /** The file, in the given byte order. */
  public byte[] toBytes(ByteOrder order) {
    List<String> table = symbols.keySet().stream().sorted(TABLE_ORDER).toList();
    Map<String, Integer> numbers = new HashMap<>();
    ByteArrayOutputStream names = new ByteArrayOutputStream();
    for (String symbol : table) {
      numbers.put(symbol, numbers.size());
      names.writeBytes((symbol + "\0").getBytes(UTF_8));
    }
    int[] firstCells = firstCells();
    int tableStart =
        Layout.align(Layout.HEADER_BYTES + Character.BYTES + names.size(), isWeighted());
    int cellBytes = Math.multiplyExact(firstCells[states.size()], Layout.cellBytes(isWeighted()));
    ByteBuffer file = ByteBuffer.allocate(tableStart + cellBytes).order(order);
    file.putInt(Layout.MAGIC_1).putInt(Layout.MAGIC_2).put((byte) (isWeighted() ? 1 : 0));
    file.position(Layout.HEADER_BYTES).putChar((char) table.size()).put(names.toByteArray());
    file.position(tableStart);
    for (List<Arc> arcs : states) {
      writeState(file, arcs, numbers, firstCells);
    }
    return file.array();
  }

  /** The cell at which each state starts, and last the number of cells. */
  private int[] firstCells() {
    if (states.isEmpty()) {
      throw new IllegalStateException("a transducer needs a start state");
    }
    int[] firstCells = new int[states.size() + 1];
    for (int state = 0; state < states.size(); state++) {
      int count = states.get(state).size();
      if (count == 0) {
        throw new IllegalStateException("state " + state + " has no arc and is not final");
      }
      firstCells[state + 1] = firstCells[state] + count + (count > Layout.MAX_INLINE_ARCS ? 1 : 0);
    }
    if (!isWeighted() && firstCells[states.size()] > MAX_UNWEIGHTED_CELLS) {
      throw new IllegalStateException(
          "an unweighted transducer holds at most " + MAX_UNWEIGHTED_CELLS + " arcs");
    }
    return firstCells;
  }

  private void writeState(
      ByteBuffer file, List<Arc> arcs, Map<String, Integer> numbers, int[] firstCells) {
    ToIntFunction<Arc> inputOf =
        arc -> arc.input == null ? Layout.FINAL : requireNonNull(numbers.get(arc.input));
    // Epsilon, then final, then by symbol. The sort is stable, so equal inputs keep their order.
    arcs.sort(Comparator.comparingInt(arc -> arc.input == null ? 1 : 2 * inputOf.applyAsInt(arc)));
    int more = Math.min(arcs.size() - 1, Layout.MAX_INLINE_ARCS);
    for (Arc arc : arcs) {
      if (arc.target < 0 || arc.target >= states.size()) {
        throw new IllegalStateException(
            "an arc leads to state " + arc.target + ", which is missing");
      }
      int output = requireNonNull(numbers.get(arc.output));
      writeCell(file, inputOf.applyAsInt(arc), output, firstCells[arc.target], arc.weight, more);
      if (more == Layout.MAX_INLINE_ARCS) {
        file.putInt(arcs.size() - 1).put(new byte[Layout.cellBytes(isWeighted()) - Integer.BYTES]);
      }
      more = 0;
    }
  }

  private void writeCell(ByteBuffer file, int input, int output, int target, int weight, int more) {
    if (isWeighted()) {
      file.putInt(input).putInt(output).putInt(target);
      file.putShort((short) weight).put((byte) more).put((byte) 0);
    } else {
      boolean bigEndian = file.order().equals(ByteOrder.BIG_ENDIAN);
      file.putChar((char) input).putChar((char) output);
      file.putInt(bigEndian ? target << 8 | more : more << 24 | target);
    }
  }

  private boolean isWeighted() {
    return kind == Transducer.Kind.WEIGHTED;
  }

  private int checked(int weight) {
    if (weight != (isWeighted() ? (short) weight : 0)) {
      String allowed = isWeighted() ? "from -32768 to 32767" : "0 in an unweighted transducer";
      throw new IllegalArgumentException("a weight must be " + allowed + ", not " + weight);
    }
    return weight;
  }

  private String intern(String symbol) {
    String known = symbols.get(symbol);
    if (known != null) {
      return known;
    }
    if (symbol.equals("[")
        || symbol.indexOf('\0') >= 0
        || !UTF_8.newEncoder().canEncode(symbol)
        || (symbol.startsWith("@") && !Flag.isWellFormed(symbol))) {
      throw new IllegalArgumentException("VFST cannot hold the symbol '" + symbol + "'");
    }
    if (symbols.size() == MAX_SYMBOLS) {
      throw new IllegalArgumentException("VFST holds at most " + MAX_SYMBOLS + " symbols");
    }
    symbols.put(symbol, symbol);
    return symbol;
  }
}

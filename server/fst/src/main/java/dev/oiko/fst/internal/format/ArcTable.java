package dev.oiko.fst.internal.format;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.FstFormatException.Problem;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The states and arcs of a VFST file, read in place.
 *
 * <p>The file is a table of cells. A state is the index of its first cell, and an arc the index of
 * its own. Every index and symbol is checked as it is read, so a damaged file can give a wrong
 * answer or an {@link FstFormatException}, and nothing else.
 */
public final class ArcTable {
  public static final int START = 0;

  private final String source;
  private final boolean weighted;
  private final boolean bigEndian;
  private final SymbolTable symbols;
  private final int symbolCount;
  private final ByteBuffer cells;
  private final int cellCount;
  private final @Nullable Lookahead lookahead;

  private ArcTable(String source, boolean weighted, SymbolTable symbols, ByteBuffer cells) {
    this.source = source;
    this.weighted = weighted;
    this.bigEndian = cells.order().equals(ByteOrder.BIG_ENDIAN);
    this.symbols = symbols;
    this.symbolCount = symbols.size();
    this.cells = cells;
    this.cellCount = cells.limit() / Layout.cellBytes(weighted);
    this.lookahead = symbols.featureCount() > 0 ? new Lookahead(this) : null;
  }

  /** Reads the remaining bytes of {@code content} in place; {@code source} names it in errors. */
  public static ArcTable of(ByteBuffer content, String source) {
    ByteBuffer bytes = content.slice();
    int minimum = Layout.HEADER_BYTES + Character.BYTES;
    if (bytes.limit() < minimum) {
      throw new FstFormatException(
          source,
          Problem.TOO_SHORT,
          "a VFST file of at least " + minimum + " bytes",
          bytes.limit() + " bytes");
    }
    if (!hasMagic(bytes.order(ByteOrder.LITTLE_ENDIAN))
        && !hasMagic(bytes.order(ByteOrder.BIG_ENDIAN))) {
      String found = HexFormat.of().toHexDigits(bytes.getLong(0));
      throw new FstFormatException(
          source, Problem.BAD_MAGIC, "the VFST magic number 6e3a0100fa510300", found);
    }
    int kindByte = bytes.get(Layout.KIND_OFFSET);
    if (kindByte != 0 && kindByte != 1) {
      throw new FstFormatException(
          source, Problem.WRONG_KIND, "kind 0 (unweighted) or 1 (weighted)", "kind " + kindByte);
    }
    boolean weighted = kindByte == 1;
    SymbolTable symbols = SymbolTable.read(bytes.position(Layout.HEADER_BYTES), source);
    int tableStart = Layout.align(bytes.position(), weighted);
    int tableBytes = Math.max(0, bytes.limit() - tableStart);
    if (tableBytes == 0 || tableBytes % Layout.cellBytes(weighted) != 0) {
      throw new FstFormatException(
          source,
          Problem.TOO_SHORT,
          "one or more cells of " + Layout.cellBytes(weighted) + " bytes after the symbols",
          tableBytes + " bytes");
    }
    ByteBuffer cells = bytes.slice(tableStart, tableBytes).order(bytes.order());
    return new ArcTable(source, weighted, symbols, cells);
  }

  private static boolean hasMagic(ByteBuffer bytes) {
    return bytes.getInt(0) == Layout.MAGIC_1 && bytes.getInt(4) == Layout.MAGIC_2;
  }

  /** Reads every arc now, so that no later lookup can meet damage. */
  public void verify() {
    BitSet states = new BitSet(cellCount);
    BitSet targets = new BitSet(cellCount);
    for (int state = START, end; state < cellCount; state = end) {
      states.set(state);
      end = end(state);
      for (int arc = state; arc < end; arc = nextArc(state, arc, end)) {
        if (input(arc) != Layout.FINAL) {
          output(arc);
          targets.set(target(arc));
        }
      }
    }
    targets.andNot(states);
    if (!targets.isEmpty()) {
      throw damaged("an arc to the start of a state", "one to cell " + targets.nextSetBit(0));
    }
  }

  public boolean isWeighted() {
    return weighted;
  }

  public String source() {
    return source;
  }

  public SymbolTable symbols() {
    return symbols;
  }

  public int cellCount() {
    return cellCount;
  }

  /** The cell after the last arc of {@code state}. */
  public int end(int state) {
    int more = Byte.toUnsignedInt(cells.get(weighted ? state * 16 + 14 : state * 8 + 7));
    long end = state + more + 1L;
    if (more == Layout.MAX_INLINE_ARCS && end <= cellCount) {
      long count =
          Integer.toUnsignedLong(cells.getInt((state + 1) * Layout.cellBytes(weighted))) + 1;
      if (count <= Layout.MAX_INLINE_ARCS) {
        throw damaged("an overflow cell for 256 arcs or more", "one for " + count);
      }
      end = state + count + 1;
    }
    if (end > cellCount) {
      throw damaged("a state within the " + cellCount + " cells", "one that ends at " + end);
    }
    return (int) end;
  }

  /** The arc after {@code arc}, passing over the state's overflow cell. */
  public static int nextArc(int state, int arc, int end) {
    return arc == state && end - state > Layout.MAX_INLINE_ARCS ? arc + 2 : arc + 1;
  }

  /** The first arc after {@code arc} whose input is at least {@code symbol}, or {@code end}. */
  public int seek(int state, int arc, int end, int symbol) {
    int low = nextArc(state, arc, end);
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (input(middle) < symbol) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The arc's input symbol, or {@link Layout#FINAL}. */
  public int input(int arc) {
    int symbol = weighted ? cells.getInt(arc * 16) : cells.getChar(arc * 8);
    return symbol == (weighted ? -1 : 0xFFFF) ? Layout.FINAL : checked(symbol);
  }

  public int output(int arc) {
    return checked(weighted ? cells.getInt(arc * 16 + 4) : cells.getChar(arc * 8 + 2));
  }

  public int target(int arc) {
    int target = cells.getInt(weighted ? arc * 16 + 8 : arc * 8 + 4);
    if (!weighted) {
      target = bigEndian ? target >>> 8 : target & 0xFFFFFF;
    }
    if (target < 0 || target >= cellCount) {
      throw damaged("an arc to one of the " + cellCount + " cells", "one to cell " + target);
    }
    return target;
  }

  public int weight(int arc) {
    return weighted ? cells.getShort(arc * 16 + 12) : 0;
  }

  private int checked(int symbol) {
    if (symbol < 0 || symbol >= symbolCount) {
      throw unknown(symbol);
    }
    return symbol;
  }

  /** Apart, so that the check is small enough to be inlined. */
  private FstFormatException unknown(int symbol) {
    return damaged("one of the " + symbolCount + " symbols", "symbol " + symbol);
  }

  private FstFormatException damaged(String expected, String found) {
    return new FstFormatException(source, Problem.DAMAGED, expected, found);
  }

  /** False only if following an arc that reads nothing is sure to be in vain. */
  public boolean isWorthFollowing(int arc, int nextSymbol, boolean mayStop) {
    return lookahead == null || lookahead.mayContinue(target(arc), nextSymbol, mayStop);
  }
}

package dev.oiko.fst.internal.format;

/** The constants of the VFST file format. */
public final class Layout {
  public static final int MAGIC_1 = 0x00013A6E;
  public static final int MAGIC_2 = 0x000351FA;
  static final int KIND_OFFSET = 8;
  public static final int HEADER_BYTES = 16;

  /** A state with more arcs keeps its count in an overflow cell, after its first arc. */
  public static final int MAX_INLINE_ARCS = 255;

  /** The symbol that reads and writes nothing. */
  public static final int EPSILON = 0;

  /** The input of the pseudo-arc that makes a state final; all ones in the file. */
  public static final int FINAL = -1;

  private Layout() {}

  public static int cellBytes(boolean weighted) {
    return weighted ? 16 : 8;
  }

  /** The first cell boundary at or after {@code offset}. */
  public static int align(int offset, boolean weighted) {
    return (offset + cellBytes(weighted) - 1) & -cellBytes(weighted);
  }
}

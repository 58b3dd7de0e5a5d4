package dev.oiko.fst.vfst;

/** The constants of the VFST file format. */
final class Layout {
  static final int MAGIC_1 = 0x00013A6E;
  static final int MAGIC_2 = 0x000351FA;
  static final int KIND_OFFSET = 8;
  static final int HEADER_BYTES = 16;

  /** A state with more arcs keeps its count in an overflow cell, after its first arc. */
  static final int MAX_INLINE_ARCS = 255;

  /** The symbol that reads and writes nothing. */
  static final int EPSILON = 0;

  /** The input of the pseudo-arc that makes a state final; all ones in the file. */
  static final int FINAL = -1;

  private Layout() {}

  static int cellBytes(Transducer.Kind kind) {
    return kind == Transducer.Kind.WEIGHTED ? 16 : 8;
  }

  /** The first cell boundary at or after {@code offset}. */
  static int align(int offset, Transducer.Kind kind) {
    return (offset + cellBytes(kind) - 1) & -cellBytes(kind);
  }
}

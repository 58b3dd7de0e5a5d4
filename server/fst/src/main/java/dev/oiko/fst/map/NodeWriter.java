package dev.oiko.fst.map;

import dev.oiko.fst.internal.Minimizer;
import java.io.ByteArrayOutputStream;

/** Lays out the nodes of a map in one file format, as they come: targets first. */
interface NodeWriter extends Minimizer.Sink {
  /** Stores the root, and returns the whole file. */
  byte[] finish(Minimizer.Node root, long keyCount);

  /** Writes an unsigned number of seven bits a byte, low bits first. */
  static void writeVarLong(ByteArrayOutputStream out, long value) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }
}

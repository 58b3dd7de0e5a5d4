package dev.oiko.fst.vfst;

import java.io.IOException;

/** A line of ATT text cannot be compiled. */
public final class AttException extends IOException {
  private final int line;

  AttException(String source, int line, String fault) {
    super(source + ":" + line + ": " + fault);
    this.line = line;
  }

  /** The number of the line, from 1. */
  public int line() {
    return line;
  }
}

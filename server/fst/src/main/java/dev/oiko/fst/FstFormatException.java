package dev.oiko.fst;

/**
 * A file is not the automaton that it should be.
 *
 * <p>Automata are mapped, not read, so damage deep in a file may only come to light in a lookup.
 * That is why this exception is unchecked.
 */
public final class FstFormatException extends RuntimeException {
  /** What is wrong with the file. */
  public enum Problem {
    TOO_SHORT,
    BAD_MAGIC,
    WRONG_KIND,
    BAD_VERSION,
    BAD_SYMBOL,
    DAMAGED
  }

  private final Problem problem;
  private final String expected;
  private final String found;

  public FstFormatException(String source, Problem problem, String expected, String found) {
    super(source + ": expected " + expected + ", found " + found);
    this.problem = problem;
    this.expected = expected;
    this.found = found;
  }

  public Problem problem() {
    return problem;
  }

  public String expected() {
    return expected;
  }

  public String found() {
    return found;
  }
}

package dev.oiko.fst.vfst;

/**
 * A lookup met one of its limits, so there may be results that it has not given. The lookup can be
 * asked again: it then goes on past the path that was too deep, or from where it had got to.
 */
public final class LookupLimitException extends RuntimeException {
  /** Which limit was met. */
  public enum Limit {
    /** A path had too many arcs: the input is very long, or there is an epsilon cycle. */
    DEPTH,
    /** One call took too many steps without a result. */
    STEPS
  }

  private final Limit limit;

  LookupLimitException(String source, Limit limit, int value) {
    super(
        source
            + ": the lookup met its limit of "
            + value
            + (limit == Limit.DEPTH ? " arcs on a path" : " steps"));
    this.limit = limit;
  }

  public Limit limit() {
    return limit;
  }
}

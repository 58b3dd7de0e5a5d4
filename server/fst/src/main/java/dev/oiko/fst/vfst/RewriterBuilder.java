package dev.oiko.fst.vfst;

/**
 * Builds an unweighted transducer that maps whole strings to others. It writes nothing until it has
 * read an entry to the end, so a lookup follows just one path while it reads.
 */
public final class RewriterBuilder {
  private final PathSet paths = new PathSet();

  /** Adds an entry. An input that is added with several outputs gives them all. */
  public RewriterBuilder add(String input, String output) {
    paths.add(PathSet.readThenWrite(input, output), 0);
    return this;
  }

  /** The VFST file. */
  public byte[] toBytes() {
    return paths.toBytes(Transducer.Kind.UNWEIGHTED);
  }
}

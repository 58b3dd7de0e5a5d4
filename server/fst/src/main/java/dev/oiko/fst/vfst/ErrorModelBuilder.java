package dev.oiko.fst.vfst;

import java.util.List;

/**
 * Builds an error model: a weighted transducer from what was typed to what may have been meant. A
 * path cuts the input into pieces, each of which is kept for free or replaced at an edit's cost.
 */
public final class ErrorModelBuilder {
  /** Where in a word an edit applies. */
  public enum Place {
    ANYWHERE,
    START,
    END
  }

  // The fixed states: before any piece, between pieces, and after an edit that must come last.
  private static final int BEFORE = 0;
  private static final int BETWEEN = 1;
  private static final int AFTER = 2;

  private final PathSet opening = new PathSet();
  private final PathSet pieces = new PathSet();

  /** Lets each of the characters stand for itself. */
  public ErrorModelBuilder keep(String characters) {
    characters
        .codePoints()
        .mapToObj(Character::toString)
        .forEach(c -> pieces.add(List.of(new PathSet.Step(c, c, BETWEEN)), 0));
    return this;
  }

  /** Lets {@code typed} stand for {@code meant}, at a cost from 0 to 32,767. One may be empty. */
  public ErrorModelBuilder edit(String typed, String meant, Place place, int cost) {
    List<PathSet.Step> path = PathSet.readThenWrite(typed, meant);
    if (path.isEmpty()) {
      throw new IllegalArgumentException("an edit must read or write something");
    }
    PathSet.Step last = path.remove(path.size() - 1);
    path.add(new PathSet.Step(last.input(), last.output(), place == Place.END ? AFTER : BETWEEN));
    (place == Place.START ? opening : pieces).add(path, cost);
    return this;
  }

  /** The VFST file. */
  public byte[] toBytes() {
    VfstWriter writer = new VfstWriter(Transducer.Kind.WEIGHTED);
    for (int state = BEFORE; state <= AFTER; state++) {
      writer.addState();
    }
    writer.addArc(BEFORE, BETWEEN, "", "", 0);
    writer.addFinal(BETWEEN, 0);
    writer.addFinal(AFTER, 0);
    opening.writeTo(writer, BEFORE);
    pieces.writeTo(writer, BETWEEN);
    return writer.toBytes();
  }
}

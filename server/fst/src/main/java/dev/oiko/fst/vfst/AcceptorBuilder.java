package dev.oiko.fst.vfst;

import java.util.ArrayList;
import java.util.List;

/**
 * Builds the minimal weighted acceptor of a set of words. A word's path weighs its cost, and the
 * weight sits as near the start as it can: any prefix weighs as much as its cheapest completion,
 * which lets a search prune.
 */
public final class AcceptorBuilder {
  private final PathSet paths = new PathSet();

  /** Adds a word, with a cost from 0 to 32,767. Of two costs for one word, the lower holds. */
  public AcceptorBuilder add(String word, int cost) {
    return add(word, cost, List.of());
  }

  /** Adds a word whose output is the word and then {@code tags}, such as {@code [rare]}. */
  public AcceptorBuilder add(String word, int cost, List<String> tags) {
    List<PathSet.Step> path = new ArrayList<>();
    word.codePoints().mapToObj(Character::toString).forEach(c -> path.add(new PathSet.Step(c, c)));
    tags.forEach(tag -> path.add(new PathSet.Step("", tag)));
    paths.add(path, cost);
    return this;
  }

  /** The VFST file. */
  public byte[] toBytes() {
    return paths.toBytes(Transducer.Kind.WEIGHTED);
  }
}

package dev.oiko.fst.fuzzy;

import static dev.oiko.fst.fuzzy.LevenshteinAutomaton.FAR;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks a lexicon and a Levenshtein automaton together, depth first, one match at a time. */
final class Intersection implements Supplier<@Nullable Match> {
  private static final long ANY_CHARACTER = -1;

  private final Lexicon.Walk walk;
  private final LevenshteinAutomaton automaton;
  private final boolean prefix;

  /** The current word's code points. */
  private int[] word;

  /** For each depth: the word's distance, or in a prefix search the least of any prefix so far. */
  private int[] distances;

  /** For each depth: the useful characters that are yet to be tried, or {@link #ANY_CHARACTER}. */
  private long[] untried;

  private int depth;

  /** Up to this depth the automaton has a state. Beyond it, a prefix search only completes. */
  private int tracked;

  private boolean started;
  private boolean ended;

  Intersection(Lexicon.Walk walk, LevenshteinAutomaton automaton, boolean prefix) {
    this.walk = walk;
    this.automaton = automaton;
    this.prefix = prefix;
    this.word = new int[automaton.maxDepth() + 2];
    this.distances = new int[word.length];
    this.untried = new long[word.length];
    distances[0] = automaton.distance(0);
    untried[0] = worthTrying();
  }

  /** The next match, or null if there are no more. */
  @Override
  public @Nullable Match get() {
    while (!ended) {
      ended = started && !moveOn();
      started = true;
      if (!ended && distances[depth] != FAR && walk.isWord()) {
        return new Match(new String(word, 0, depth), distances[depth]);
      }
    }
    return null;
  }

  /** Moves to the next prefix that may lead to a match, in text order. */
  private boolean moveOn() {
    for (int least = 0; !descend(least); least = word[depth] + 1) {
      if (depth == 0) {
        return false;
      }
      walk.ascend();
      tracked = Math.min(tracked, --depth);
    }
    return true;
  }

  private boolean descend(int least) {
    if (untried[depth] == ANY_CHARACTER) {
      int codePoint = walk.descendToLeast(least);
      if (codePoint >= 0) {
        push(codePoint);
      }
      return codePoint >= 0;
    }
    for (long rest = untried[depth]; rest != 0; rest &= rest - 1) {
      int codePoint = automaton.character(depth, Long.numberOfTrailingZeros(rest));
      if (walk.descend(codePoint)) {
        untried[depth] = rest & (rest - 1);
        push(codePoint);
        return true;
      }
    }
    return false;
  }

  /** Once all edits are spent, only a few characters of the query are worth looking up. */
  private long worthTrying() {
    boolean matchedAlready = prefix && distances[depth] != FAR;
    if (matchedAlready || (tracked == depth && automaton.takesAnyCharacter(depth))) {
      return ANY_CHARACTER;
    }
    return tracked == depth ? automaton.usefulCharacters(depth) : 0;
  }

  private void push(int codePoint) {
    if (depth + 1 == word.length) {
      word = Arrays.copyOf(word, 2 * word.length);
      distances = Arrays.copyOf(distances, word.length);
      untried = Arrays.copyOf(untried, word.length);
    }
    int distance = FAR;
    if (tracked == depth && automaton.step(depth, codePoint)) {
      distance = automaton.distance(++tracked);
    }
    distances[depth + 1] = prefix ? Math.min(distance, distances[depth]) : distance;
    word[depth++] = codePoint;
    untried[depth] = worthTrying();
  }
}

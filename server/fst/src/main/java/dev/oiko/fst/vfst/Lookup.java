package dev.oiko.fst.vfst;

import dev.oiko.fst.internal.format.ArcTable;
import dev.oiko.fst.internal.format.Flag;
import dev.oiko.fst.internal.format.Layout;
import dev.oiko.fst.internal.format.SymbolTable;
import dev.oiko.fst.vfst.LookupLimitException.Limit;
import java.util.Arrays;
import java.util.Objects;

/**
 * A depth-first walk over the paths of a transducer that match an input.
 *
 * <pre>{@code
 * Lookup lookup = new Lookup(transducer);
 * lookup.prepare("kissoja");
 * while (lookup.next()) {
 *   System.out.println(lookup.output() + " " + lookup.weight());
 * }
 * }</pre>
 *
 * <p>Results come in file order, not by weight or length. Positions are in UTF-16 units. Once
 * constructed, a lookup allocates nothing but the string that {@link #output} returns. It is not
 * thread-safe.
 */
public final class Lookup {
  public static final int DEFAULT_MAX_DEPTH = 2_000;
  public static final int DEFAULT_MAX_STEPS = 100_000;

  private final ArcTable table;
  private final SymbolTable symbols;
  private final int maxDepth;
  private final int maxSteps;

  // One entry for each state on the current path.
  private final int[] states;
  private final int[] ends;

  /** The arc that was followed; for the last state, the arc to try next. */
  private final int[] arcs;

  /** The input of the arc that was followed. */
  private final int[] inputs;

  private final int[] positions;

  /** The symbol of the text at that position. */
  private final int[] nextSymbols;

  /** Where the arc that was followed is a flag: its feature's value before it. */
  private final int[] savedValues;

  private final int[] featureValues;
  private int depth;
  private CharSequence text = "";
  private int textStart;
  private int textEnd;
  private int furthest;
  private int finalWeight;

  public Lookup(Transducer transducer) {
    this(transducer, DEFAULT_MAX_DEPTH, DEFAULT_MAX_STEPS);
  }

  /** A lookup that allows {@code maxDepth} arcs on a path and {@code maxSteps} for each result. */
  public Lookup(Transducer transducer, int maxDepth, int maxSteps) {
    this.table = transducer.table();
    this.symbols = table.symbols();
    this.maxDepth = maxDepth;
    this.maxSteps = maxSteps;
    this.states = new int[maxDepth + 1];
    this.ends = new int[maxDepth + 1];
    this.arcs = new int[maxDepth + 1];
    this.inputs = new int[maxDepth + 1];
    this.positions = new int[maxDepth + 1];
    this.nextSymbols = new int[maxDepth + 1];
    this.savedValues = new int[maxDepth + 1];
    this.featureValues = new int[symbols.featureCount()];
  }

  /** Starts over with a new input. */
  public void prepare(CharSequence input) {
    prepare(input, 0, input.length());
  }

  /** Starts over with a part of {@code input}, which is read only as far as paths lead. */
  public void prepare(CharSequence input, int start, int end) {
    Objects.checkFromToIndex(start, end, input.length());
    text = input;
    textStart = start;
    textEnd = end;
    furthest = start;
    depth = 0;
    arcs[0] = ArcTable.START;
    ends[0] = table.end(ArcTable.START);
    positions[0] = start;
    nextSymbols[0] = symbolAt(start);
    Arrays.fill(featureValues, Flag.NEUTRAL);
  }

  /**
   * Moves to the next path that reads the whole input.
   *
   * @throws LookupLimitException if a limit is met first
   */
  public boolean next() {
    return advance(false);
  }

  /**
   * Moves to the next path that reads a prefix of the input, of {@link #matchedLength}.
   *
   * @throws LookupLimitException if a limit is met first
   */
  public boolean nextPrefix() {
    return advance(true);
  }

  /** How much input the current result has read. */
  public int matchedLength() {
    return positions[depth] - textStart;
  }

  /** The most input that any path read during the last call of {@code next}. */
  public int firstNotReachedPosition() {
    return furthest - textStart;
  }

  /** The sum of the current result's weights; 0 in an unweighted transducer. */
  public int weight() {
    int sum = finalWeight;
    for (int level = 0; level < depth; level++) {
      sum += table.weight(arcs[level]);
    }
    return sum;
  }

  /** The current result's output. */
  public String output() {
    StringBuilder output = new StringBuilder();
    appendOutput(output);
    return output.toString();
  }

  /** Appends the current result's output. */
  public void appendOutput(StringBuilder output) {
    for (int level = 0; level < depth; level++) {
      int symbol = table.output(arcs[level]);
      if (symbol >= symbols.firstCharacter()) {
        output.append(symbols.text(symbol));
      }
    }
  }

  /**
   * Skips results. The current path is kept up to and including the arc that writes output symbol
   * {@code outputDepth + 1}, and the walk resumes at the sibling of the arc after it.
   */
  public void backtrackToOutputDepth(int outputDepth) {
    int kept = 0;
    for (int written = 0; kept < depth && written <= outputDepth; kept++) {
      if (table.output(arcs[kept]) >= symbols.firstCharacter()) {
        written++;
      }
    }
    while (depth > kept) {
      retreat();
    }
  }

  private boolean advance(boolean prefix) {
    furthest = positions[depth];
    for (int step = 0; step < maxSteps; step++) {
      int state = states[depth];
      int end = ends[depth];
      int arc =
          firstViableArc(state, end, nextSymbols[depth], prefix || positions[depth] == textEnd);
      if (arc == end) {
        if (depth == 0) {
          arcs[0] = end;
          return false;
        }
        retreat();
        continue;
      }
      int input = inputs[depth];
      if (input == Layout.FINAL || depth == maxDepth) {
        arcs[depth] = ArcTable.nextArc(state, arc, end);
        if (input != Layout.FINAL) {
          throw new LookupLimitException(table.source(), Limit.DEPTH, maxDepth);
        }
        finalWeight = table.weight(arc);
        return true;
      }
      follow(arc, input);
    }
    throw new LookupLimitException(table.source(), Limit.STEPS, maxSteps);
  }

  private int symbolAt(int position) {
    return position == textEnd ? SymbolTable.UNKNOWN : symbols.symbolOf(codePointAt(position));
  }

  private int codePointAt(int position) {
    return position + 1 < textEnd ? Character.codePointAt(text, position) : text.charAt(position);
  }

  /**
   * The first untried arc of the last state that can be taken, or {@code end}. It notes the input.
   */
  private int firstViableArc(int state, int end, int wanted, boolean mayStop) {
    int arc = arcs[depth];
    while (arc < end) {
      int input = table.input(arc);
      inputs[depth] = input;
      if (input == wanted) {
        return arc;
      } else if (input > wanted) {
        return end;
      } else if (input >= symbols.firstCharacter()) {
        arc = table.seek(state, arc, end, wanted);
      } else if (input == Layout.FINAL
          ? mayStop
          : (input == Layout.EPSILON || passes(input))
              && table.isWorthFollowing(arc, wanted, mayStop)) {
        return arc;
      } else {
        arc = ArcTable.nextArc(state, arc, end);
      }
    }
    return end;
  }

  private boolean passes(int flagSymbol) {
    Flag flag = symbols.flag(flagSymbol);
    return flag.apply(featureValues[flag.feature()]) != Flag.BLOCKED;
  }

  private boolean isFlag(int input) {
    return input > Layout.EPSILON && input < symbols.firstCharacter();
  }

  private void follow(int arc, int input) {
    int position = positions[depth];
    int next = nextSymbols[depth];
    int target = table.target(arc);
    if (isFlag(input)) {
      Flag flag = symbols.flag(input);
      savedValues[depth] = featureValues[flag.feature()];
      featureValues[flag.feature()] = flag.apply(savedValues[depth]);
    } else if (input == next) {
      position += Character.charCount(codePointAt(position));
      next = symbolAt(position);
    }
    arcs[depth++] = arc;
    states[depth] = target;
    ends[depth] = table.end(target);
    arcs[depth] = target;
    positions[depth] = position;
    nextSymbols[depth] = next;
    furthest = Math.max(furthest, position);
  }

  /** Undoes the last arc, and makes its sibling the one to try next. */
  private void retreat() {
    int arc = arcs[--depth];
    int input = inputs[depth];
    if (isFlag(input)) {
      featureValues[symbols.flag(input).feature()] = savedValues[depth];
    }
    arcs[depth] = ArcTable.nextArc(states[depth], arc, ends[depth]);
  }
}

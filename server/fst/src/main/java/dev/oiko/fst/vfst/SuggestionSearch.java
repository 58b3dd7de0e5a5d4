package dev.oiko.fst.vfst;

import dev.oiko.fst.internal.format.ArcTable;
import dev.oiko.fst.internal.format.Flag;
import dev.oiko.fst.internal.format.Layout;
import dev.oiko.fst.internal.search.Allowances;
import dev.oiko.fst.internal.search.CostLimits;
import dev.oiko.fst.internal.search.DecodedArcs;
import dev.oiko.fst.internal.search.EditLattice;
import dev.oiko.fst.internal.search.FlagStates;
import dev.oiko.fst.internal.search.LongIntTable;
import dev.oiko.fst.internal.search.PathQueue;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words of an acceptor that an error model can turn an input into, cheapest first.
 *
 * <p>The two automata are composed on the fly and searched best first, so only prefixes that cost
 * less than the last result are ever visited. A word's cost is the weight of its cheapest path
 * through both; each word is given once.
 *
 * <pre>{@code
 * search.start("recieve", new Bounds(3000, 2000, 50_000));
 * while (search.next()) {
 *   System.out.println(search.word() + " " + search.cost());
 * }
 * }</pre>
 *
 * <p>A search keeps its scratch space from word to word, and is not thread-safe.
 */
public final class SuggestionSearch {
  /**
   * How far a search goes.
   *
   * @param maxCost the highest cost of a result
   * @param maxEditCost the highest share of the error model in that cost
   * @param maxSteps how many partial paths may be made, which bounds time and memory
   * @param beam how much more a partial path may cost than the cheapest one that has read as much
   *     of the input. A narrow beam makes the work grow with the input's length only, but can lose
   *     a word whose beginning looks hopeless.
   */
  public record Bounds(int maxCost, int maxEditCost, int maxSteps, int beam) {
    /** Bounds without a beam: the search is exact unless it runs out of steps. */
    public Bounds(int maxCost, int maxEditCost, int maxSteps) {
      this(maxCost, maxEditCost, maxSteps, Integer.MAX_VALUE);
    }
  }

  /** The two automata, prepared for searching. It is immutable, and searches may share it. */
  public static final class Model {
    private final ArcTable errors;
    private final ArcTable words;
    private final boolean negativeWeights;

    /** Whether most arcs are free, so that it pays to follow them at once, past the queue. */
    private final boolean mostlyFree;

    private final DecodedArcs arcs;

    private Model(
        Transducer errors,
        Transducer words,
        IntUnaryOperator fold,
        boolean negativeWeights,
        @Nullable ToIntFunction<String> outputCost) {
      this.errors = errors.table();
      this.words = words.table();
      this.negativeWeights = negativeWeights;
      this.mostlyFree = outputCost != null;
      this.arcs =
          new DecodedArcs(
              this.words,
              this.errors.symbols(),
              fold,
              outputCost != null ? outputCost : symbol -> 0);
    }

    /**
     * For any two automata. It reads them through once to look for negative weights. If there are
     * some, no path can be ruled out early, so a search runs to its end before it gives a result.
     */
    public static Model of(Transducer errors, Transducer words, IntUnaryOperator fold) {
      return new Model(
          errors, words, fold, hasNegativeWeight(errors) || hasNegativeWeight(words), null);
    }

    /**
     * For automata that are known to have no negative weight, such as those of the builders.
     *
     * @param fold maps a character of a word to the one that stands for it in the error model. With
     *     {@code Character::toLowerCase}, a lower-case model finds {@code Paris} for {@code
     *     pariss}.
     */
    public static Model ofNonNegative(Transducer errors, Transducer words, IntUnaryOperator fold) {
      return new Model(errors, words, fold, false, null);
    }

    /**
     * As {@link #ofNonNegative}, for an analyser without weights: each output symbol has a cost.
     */
    public static Model ofAnalyser(
        Transducer errors, Transducer words, ToIntFunction<String> outputCost) {
      return new Model(errors, words, IntUnaryOperator.identity(), false, outputCost);
    }

    private static boolean hasNegativeWeight(Transducer transducer) {
      // An overflow cell has zeros where an arc has its weight.
      ArcTable table = transducer.table();
      return IntStream.range(0, table.cellCount()).anyMatch(c -> table.weight(c) < 0);
    }
  }

  // The fields of a partial path.
  private static final int PARENT = 0;
  private static final int SYMBOL = 1;
  private static final int WORD_STATE = 2;
  private static final int FLAGS = 3;
  private static final int EDIT_NODE = 4;
  private static final int COST = 5;
  private static final int EDIT_COST = 6;
  private static final int PATH_FIELDS = 7;

  private static final int NO_PARENT = -1;
  private static final int MAX_FREE_DEPTH = 200;

  /** The word state of a path that has reached the end of both automata. */
  private static final int COMPLETE = -1;

  /** Added to the priority of complete paths when they must wait for all others. */
  private static final int LAST = 1 << 30;

  private final Model model;
  private final ArcTable words;
  private final EditLattice lattice;
  private final int errorSymbols;
  private final CostLimits limits;
  private final Allowances allowances;
  private final FlagStates flagStates;
  private final PathQueue queue = new PathQueue();
  private final LongIntTable cheapest = new LongIntTable();
  private int[] paths = new int[1024 * PATH_FIELDS];

  /** For each path that has left the queue, a hash of the text that it spells. */
  private long[] textHashes = new long[1024];

  private int pathCount;
  private int steps;
  private int freeDepth;
  private int maxSteps;
  private boolean cutShort;
  private int result;

  public SuggestionSearch(Model model) {
    this.model = model;
    this.words = model.words;
    this.lattice = new EditLattice(model.errors);
    this.errorSymbols = model.errors.symbols().size();
    this.limits = new CostLimits(model.negativeWeights);
    this.allowances = new Allowances(lattice, limits, errorSymbols);
    this.flagStates = new FlagStates(words.symbols());
  }

  /** Starts over with a new input. */
  public void start(CharSequence input, Bounds bounds) {
    maxSteps = bounds.maxSteps;
    limits.reset(bounds.maxCost, bounds.maxEditCost, bounds.beam, input.length());
    allowances.clear();
    cutShort = false;
    pathCount = 0;
    steps = 0;
    freeDepth = 0;
    queue.clear();
    cheapest.clear();
    flagStates.reset();
    lattice.reset(input);
    push(NO_PARENT, Layout.EPSILON, ArcTable.START, FlagStates.CLEAR, EditLattice.START, 0, 0);
  }

  /** Lowers the highest cost of further results, typically to some way above the first. */
  public void limitCost(int cost) {
    limits.lowerCost(cost);
  }

  /** Moves to the next cheapest word. After {@code false}, see {@link #wasCutShort}. */
  public boolean next() {
    while (!queue.isEmpty()) {
      int index = queue.pop();
      int path = index * PATH_FIELDS;
      boolean complete = paths[path + WORD_STATE] == COMPLETE;
      int cost = paths[path + COST];
      int editCost = paths[path + EDIT_COST];
      if (!complete && steps >= maxSteps) {
        cutShort |= limits.allowPath(cost, editCost);
      } else if (!(complete
          ? limits.allowResult(cost, editCost)
          : limits.allowPath(cost, editCost))) {
        if (!model.negativeWeights) {
          queue.clear();
        }
      } else if ((complete || limits.isInBeam(lattice.position(paths[path + EDIT_NODE]), cost))
          && isCheapestSoFar(index)) {
        if (complete) {
          result = path;
          return true;
        }
        extend(index);
      }
    }
    return false;
  }

  /** Whether the search ran out of steps, so that words within the cost bounds may be missing. */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** The current result, as the acceptor spells it. */
  public String word() {
    StringBuilder reversed = new StringBuilder();
    for (int path = result; path >= 0; path = paths[path + PARENT] * PATH_FIELDS) {
      if (paths[path + SYMBOL] != Layout.EPSILON) {
        reversed.appendCodePoint(words.symbols().codePoint(paths[path + SYMBOL]));
      }
    }
    return reversed.reverse().toString();
  }

  /** The current result's cost: that of the edits and that of the word. */
  public int cost() {
    return paths[result + COST];
  }

  /** The error model's share of {@link #cost}. */
  public int editCost() {
    return paths[result + EDIT_COST];
  }

  /** Records the path, unless one as cheap has spelled the same text and stands where it does. */
  private boolean isCheapestSoFar(int index) {
    int path = index * PATH_FIELDS;
    long text = hashText(index);
    long key =
        LongIntTable.mix(text + ((long) paths[path + FLAGS] << 32), paths[path + WORD_STATE]);
    key = LongIntTable.mix(key, paths[path + EDIT_NODE]);
    int known = cheapest.get(key);
    if (known != LongIntTable.ABSENT && known <= paths[path + COST]) {
      return false;
    }
    cheapest.put(key, paths[path + COST]);
    return true;
  }

  private long hashText(int index) {
    int path = index * PATH_FIELDS;
    long text = paths[path + PARENT] == NO_PARENT ? 0 : textHashes[paths[path + PARENT]];
    textHashes[index] =
        paths[path + SYMBOL] == Layout.EPSILON
            ? text
            : LongIntTable.mix(text, paths[path + SYMBOL]);
    return textHashes[index];
  }

  private void extend(int index) {
    int path = index * PATH_FIELDS;
    int node = paths[path + EDIT_NODE];
    int cost = paths[path + COST];
    int editCost = paths[path + EDIT_COST];
    int[] arcs = model.arcs.of(paths[path + WORD_STATE]);
    int row = allowances.rowOf(node);
    int table = lattice.edgeTable(node);
    int parent = paths[path + PARENT] * PATH_FIELDS;
    // After an arc that reads nothing, the parent has taken the edges that write nothing already.
    boolean sameNode = model.mostlyFree && parent >= 0 && paths[parent + EDIT_NODE] == node;
    for (int arc = sameNode ? DecodedArcs.FIELDS : 0;
        (arc = allowances.nextAffordable(row, arcs, arc, cost, editCost)) < arcs.length;
        arc += DecodedArcs.FIELDS) {
      int kind = arcs[arc + DecodedArcs.KIND];
      int input = arcs[arc + DecodedArcs.INPUT];
      int target = arcs[arc + DecodedArcs.TARGET];
      int total = cost + arcs[arc + DecodedArcs.WEIGHT];
      if (kind < errorSymbols) {
        pushEdges(index, lattice.firstEdge(table, kind), input, target, total);
      } else if (kind == errorSymbols + DecodedArcs.SILENT) {
        int flags = flagStates.after(paths[path + FLAGS], input);
        if (flags != Flag.BLOCKED && limits.allowPath(total, editCost)) {
          push(index, Layout.EPSILON, target, flags, node, total, editCost);
        }
      } else if (lattice.finalCost(node) != EditLattice.NOT_FINAL) {
        total += lattice.finalCost(node);
        int edits = editCost + lattice.finalCost(node);
        if (limits.allowResult(total, edits)) {
          push(index, Layout.EPSILON, COMPLETE, FlagStates.CLEAR, EditLattice.START, total, edits);
        }
      }
    }
  }

  /** Extends a path along {@code edge} and the dearer edges after it, while they are in bounds. */
  private void pushEdges(int parent, int edge, int symbol, int state, int cost) {
    int flags = paths[parent * PATH_FIELDS + FLAGS];
    int editCost = paths[parent * PATH_FIELDS + EDIT_COST];
    for (int next = edge; next != EditLattice.NO_EDGE; next = lattice.nextEdge(next)) {
      int extra = lattice.cost(next);
      if (!limits.allowPath(cost + extra, editCost + extra)) {
        return;
      }
      int node = lattice.target(next);
      int position = lattice.position(node);
      if (limits.isInBeam(position, cost + extra)) {
        limits.reached(position, cost + extra);
        if (canGoOn(state, node, cost + extra, editCost + extra)) {
          push(parent, symbol, state, flags, node, cost + extra, editCost + extra);
        } else {
          steps++;
        }
      }
    }
  }

  /** Two paths in three cannot, and are not worth queueing. */
  private boolean canGoOn(int state, int node, int cost, int editCost) {
    int[] arcs = model.arcs.of(state);
    return allowances.nextAffordable(allowances.rowOf(node), arcs, 0, cost, editCost) < arcs.length;
  }

  private void push(int parent, int symbol, int state, int flags, int node, int cost, int edits) {
    if (pathCount == textHashes.length) {
      textHashes = Arrays.copyOf(textHashes, 2 * pathCount);
      paths = Arrays.copyOf(paths, 2 * pathCount * PATH_FIELDS);
    }
    int path = pathCount * PATH_FIELDS;
    paths[path + PARENT] = parent;
    paths[path + SYMBOL] = symbol;
    paths[path + WORD_STATE] = state;
    paths[path + FLAGS] = flags;
    paths[path + EDIT_NODE] = node;
    paths[path + COST] = cost;
    paths[path + EDIT_COST] = edits;
    steps++;
    if (model.mostlyFree
        && state != COMPLETE
        && parent != NO_PARENT
        && cost == paths[parent * PATH_FIELDS + COST]
        && freeDepth < MAX_FREE_DEPTH
        && steps < maxSteps) {
      extendAtOnce(pathCount++);
      return;
    }
    queue.push(model.negativeWeights && state == COMPLETE ? cost + LAST : cost, pathCount++);
  }

  /**
   * A path that costs no more than its parent is next in order. If it leads nowhere, it is dropped.
   */
  private void extendAtOnce(int index) {
    hashText(index);
    freeDepth++;
    extend(index);
    freeDepth--;
    if (pathCount == index + 1) {
      pathCount = index;
    }
  }
}

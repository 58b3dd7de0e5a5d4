package dev.oiko.fst.internal.search;

import dev.oiko.fst.internal.format.ArcTable;
import dev.oiko.fst.internal.format.Flag;
import dev.oiko.fst.internal.format.Layout;
import dev.oiko.fst.internal.format.SymbolTable;
import java.util.Arrays;

/**
 * An error model applied to one word: the graph of all that the word may stand for.
 *
 * <p>A node is a position in the word, a state of the model and its flags. Its edges are worked out
 * when it is first visited, and filed by the symbol that they write. The search comes to each node
 * with thousands of dictionary prefixes, and this spares it the model's arcs every time.
 */
public final class EditLattice {
  public static final int START = 0;
  public static final int NO_EDGE = -1;
  static final int NO_NOTE = -1;
  public static final int NOT_FINAL = Integer.MAX_VALUE;

  /** How many arcs that write nothing are folded into one edge. */
  private static final int MAX_SILENT_ARCS = 8;

  // The fields of a node.
  private static final int POSITION = 0;
  private static final int STATE = 1;
  private static final int FLAGS = 2;
  private static final int FINAL_COST = 3;
  private static final int EDGE_TABLE = 4;
  private static final int NOTE = 5;
  private static final int NODE_FIELDS = 6;

  // The fields of an edge.
  private static final int COST = 0;
  private static final int TARGET = 1;
  private static final int NEXT = 2;
  private static final int EDGE_FIELDS = 3;

  private static final int UNEXPANDED = -1;

  private final ArcTable model;
  private final SymbolTable symbols;
  private final FlagStates flagStates;
  private final LongIntTable nodesByHash = new LongIntTable();
  private final int[] silentPath = new int[MAX_SILENT_ARCS];
  private int[] word = new int[32];
  private int wordLength;

  /** Nodes, edges and edge tables, each known by its offset here. */
  private int[] pool = new int[4096];

  private int poolSize;

  public EditLattice(ArcTable model) {
    this.model = model;
    this.symbols = model.symbols();
    this.flagStates = new FlagStates(symbols);
  }

  public void reset(CharSequence text) {
    if (word.length <= text.length()) {
      word = new int[text.length() + 1];
    }
    wordLength = 0;
    for (int index = 0; index < text.length(); ) {
      int codePoint = Character.codePointAt(text, index);
      word[wordLength++] = symbols.symbolOf(codePoint);
      index += Character.charCount(codePoint);
    }
    word[wordLength] = SymbolTable.UNKNOWN;
    poolSize = 0;
    nodesByHash.clear();
    flagStates.reset();
    node(0, ArcTable.START, FlagStates.CLEAR);
  }

  /** Works out the node's edges and final cost if need be, and returns its table of edges. */
  public int edgeTable(int node) {
    if (pool[node + EDGE_TABLE] == UNEXPANDED) {
      int table = allocate(symbols.size());
      Arrays.fill(pool, table, table + symbols.size(), NO_EDGE);
      pool[node + EDGE_TABLE] = table;
      collect(node, pool[node + POSITION], pool[node + STATE], pool[node + FLAGS], 0, 0);
    }
    return pool[node + EDGE_TABLE];
  }

  /** A number that the caller keeps with the node; at first {@link #NO_NOTE}. */
  int note(int node) {
    return pool[node + NOTE];
  }

  void setNote(int node, int note) {
    pool[node + NOTE] = note;
  }

  /** How many characters of the word lie before the node. */
  public int position(int node) {
    return pool[node + POSITION];
  }

  /** The cost of stopping at a node whose table has been made, or {@link #NOT_FINAL}. */
  public int finalCost(int node) {
    return pool[node + FINAL_COST];
  }

  /** The cheapest edge in the table that writes {@code symbol}, which may be epsilon. */
  public int firstEdge(int table, int symbol) {
    return pool[table + symbol];
  }

  /** The next cheapest edge for the same symbol. */
  public int nextEdge(int edge) {
    return pool[edge + NEXT];
  }

  public int cost(int edge) {
    return pool[edge + COST];
  }

  public int target(int edge) {
    return pool[edge + TARGET];
  }

  /** Gives {@code node} the edges of a model state that it reaches without writing. */
  private void collect(int node, int position, int state, int flags, int cost, int depth) {
    silentPath[depth] = state;
    int wanted = word[position];
    int end = model.end(state);
    for (int arc = state; arc < end; ) {
      int input = model.input(arc);
      if (input > wanted) {
        return;
      } else if (input >= symbols.firstCharacter() && input < wanted) {
        arc = model.seek(state, arc, end, wanted);
        continue;
      }
      int total = cost + model.weight(arc);
      if (input == wanted) {
        follow(node, arc, position + 1, flags, total, depth);
      } else if (input != Layout.FINAL) {
        follow(node, arc, position, flagStates.after(flags, input), total, depth);
      } else if (position == wordLength) {
        pool[node + FINAL_COST] = Math.min(pool[node + FINAL_COST], total);
      }
      arc = ArcTable.nextArc(state, arc, end);
    }
  }

  private void follow(int node, int arc, int position, int flags, int cost, int depth) {
    if (flags == Flag.BLOCKED) {
      return;
    }
    int output = model.output(arc);
    int state = model.target(arc);
    if (output >= symbols.firstCharacter()) {
      addEdge(node, output, cost, node(position, state, flags));
    } else if (depth + 1 == MAX_SILENT_ARCS || isOnSilentPath(state, depth)) {
      addEdge(node, Layout.EPSILON, cost, node(position, state, flags));
    } else {
      collect(node, position, state, flags, cost, depth + 1);
    }
  }

  private boolean isOnSilentPath(int state, int depth) {
    for (int level = 0; level <= depth; level++) {
      if (silentPath[level] == state) {
        return true;
      }
    }
    return false;
  }

  private void addEdge(int node, int symbol, int cost, int target) {
    int edge = allocate(EDGE_FIELDS);
    int link = pool[node + EDGE_TABLE] + symbol;
    while (pool[link] != NO_EDGE && cost(pool[link]) < cost) {
      link = pool[link] + NEXT;
    }
    pool[edge + COST] = cost;
    pool[edge + TARGET] = target;
    pool[edge + NEXT] = pool[link];
    pool[link] = edge;
  }

  private int node(int position, int state, int flags) {
    long hash = LongIntTable.mix(LongIntTable.mix((long) flags << 32, position), state);
    int node = nodesByHash.get(hash);
    if (node == LongIntTable.ABSENT) {
      node = allocate(NODE_FIELDS);
      pool[node + POSITION] = position;
      pool[node + STATE] = state;
      pool[node + FLAGS] = flags;
      pool[node + FINAL_COST] = NOT_FINAL;
      pool[node + EDGE_TABLE] = UNEXPANDED;
      pool[node + NOTE] = NO_NOTE;
      nodesByHash.put(hash, node);
    }
    return node;
  }

  private int allocate(int fields) {
    if (poolSize + fields > pool.length) {
      pool = Arrays.copyOf(pool, 2 * (poolSize + fields));
    }
    poolSize += fields;
    return poolSize - fields;
  }
}

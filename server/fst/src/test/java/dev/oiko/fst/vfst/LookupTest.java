package dev.oiko.fst.vfst;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.fst.vfst.Transducer.Kind;
import dev.oiko.testing.Seeded;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookupTest {
  private static final List<String> OUTPUTS = List.of("", "x", "ä", "[Tag]", "@R.F.X@");

  @ParameterizedTest
  @EnumSource(Kind.class)
  void givesThePathsOfTheGraphInFileOrder(Kind kind) {
    Seeded.times(
        1500,
        random -> {
          Graph graph =
              kind == Kind.WEIGHTED
                  ? Graph.random(random, OUTPUTS, -30_000, 60_000)
                  : Graph.random(random, OUTPUTS, 0, 1);
          ByteOrder order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
          Lookup lookup = new Lookup(Graph.load(graph.toBytes(kind, order)).verify());
          for (int query = 0; query < 10; query++) {
            String input = Seeded.text(random, List.of("a", "b", "😀", "a", "b", "?"), 4);
            boolean prefix = random.nextBoolean();
            assertEquals(graph.paths(input, prefix), Graph.results(lookup, input, prefix));
            // An abandoned lookup must leave no flags behind.
            lookup.prepare(input);
            lookup.nextPrefix();
          }
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {254, 255, 256, 257, 1000})
  void readsStatesOnBothSidesOfTheOverflowLimit(int arcs) {
    for (Kind kind : Kind.values()) {
      for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
        VfstWriter writer = new VfstWriter(kind);
        int start = writer.addState();
        int end = writer.addState();
        writer.addFinal(end, 0);
        for (int arc = 0; arc < arcs; arc++) {
          writer.addArc(start, end, Character.toString(0x100 + arc), "[" + arc + "]", 0);
        }
        Lookup lookup = new Lookup(Graph.load(writer.toBytes(order)).verify());
        for (int arc = 0; arc < arcs; arc++) {
          assertEquals(
              List.of(new Graph.Result(1, "[" + arc + "]", 0)),
              Graph.results(lookup, Character.toString(0x100 + arc), false));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"aba, 2", "ab, 2", "abcc, 3", "x, 0"})
  void tellsHowFarItGot(String input, int position) {
    Lookup lookup = new Lookup(Graph.load(new AcceptorBuilder().add("abc", 0).toBytes()));
    lookup.prepare(input);
    assertFalse(lookup.next());
    assertEquals(position, lookup.firstNotReachedPosition());
  }

  @ParameterizedTest
  @CsvSource({"0, aba", "1, aab", "2, aab", "9, aab"})
  void backtracksToAnOutputDepth(int depth, String next) {
    List<Graph.Arc> arcs = new ArrayList<>(List.of(new Graph.Arc(3, 0, null, "", 0)));
    for (int state = 0; state < 3; state++) {
      arcs.add(new Graph.Arc(state, state + 1, "x", "a", 0));
      arcs.add(new Graph.Arc(state, state + 1, "x", "b", 0));
    }
    Lookup lookup = new Lookup(new Graph(4, arcs).weighted());
    lookup.prepare("xxx");
    assertTrue(lookup.next());
    lookup.backtrackToOutputDepth(depth);
    assertTrue(lookup.next());
    assertEquals(next, lookup.output());
  }

  @Test
  void backtrackingUndoesFlags() {
    List<Graph.Arc> arcs =
        List.of(
            new Graph.Arc(0, 1, "x", "a", 0),
            new Graph.Arc(1, 2, "@P.F.X@", "b", 0),
            new Graph.Arc(1, 2, "@U.F.Y@", "c", 0),
            new Graph.Arc(2, 0, null, "", 0));
    Lookup lookup = new Lookup(new Graph(3, arcs).weighted());
    lookup.prepare("x");
    assertTrue(lookup.next());
    lookup.backtrackToOutputDepth(0);
    assertTrue(lookup.next());
    assertEquals("ac", lookup.output());
  }

  @Test
  void reportsItsLimitsAndCanGoOn() {
    List<Graph.Arc> arcs =
        List.of(new Graph.Arc(0, 0, "", "x", 0), new Graph.Arc(0, 0, null, "", 0));
    Transducer cycle = new Graph(1, arcs).weighted();
    Lookup shallow = new Lookup(cycle, 3, 100);
    shallow.prepare("");
    assertEquals(
        LookupLimitException.Limit.DEPTH,
        assertThrows(LookupLimitException.class, shallow::next).limit());
    assertTrue(shallow.next());
    assertEquals("xxx", shallow.output());

    Lookup hasty = new Lookup(cycle, 100, 3);
    hasty.prepare("");
    assertEquals(
        LookupLimitException.Limit.STEPS,
        assertThrows(LookupLimitException.class, hasty::next).limit());
  }

  @Test
  void allocatesNothing() {
    Lookup lookup = new Lookup(Graph.load(new AcceptorBuilder().add("päivä😀", 7).toBytes()));
    StringBuilder output = new StringBuilder("room for 😀 and more");
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    int rounds = 100_000;
    int weights = 0;
    for (int round = 0; round < rounds; round++) {
      output.setLength(0);
      lookup.prepare("päivä😀");
      while (lookup.next()) {
        lookup.appendOutput(output);
        weights += lookup.weight();
      }
    }
    long bytesPerLookup = (threads.getCurrentThreadAllocatedBytes() - before) / rounds;
    assertEquals(7 * rounds, weights);
    assertEquals(0, bytesPerLookup);
  }
}

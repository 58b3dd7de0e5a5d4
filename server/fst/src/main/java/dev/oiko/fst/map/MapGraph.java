package dev.oiko.fst.map;

import dev.oiko.fst.internal.DotWriter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A map as a graph: each node once, rather than each key. */
final class MapGraph {
  private MapGraph() {}

  static FstMap.Statistics statistics(Nodes nodes) {
    Map<NodeEncoding, Integer> encodings = new EnumMap<>(NodeEncoding.class);
    Stream.of(NodeEncoding.values()).forEach(encoding -> encodings.put(encoding, 0));
    int[] all = reachable(nodes);
    long arcs = 0;
    for (int node : all) {
      encodings.merge(nodes.encoding(node), 1, Integer::sum);
      arcs += arcs(nodes, node).length;
    }
    return new FstMap.Statistics(all.length, arcs, Collections.unmodifiableMap(encodings));
  }

  static void writeDot(Nodes nodes, Appendable out) throws IOException {
    DotWriter dot = DotWriter.begin(out);
    for (int node : reachable(nodes)) {
      dot.state(node, nodes.isFinal(node), nodes.finalOutput(node));
      for (long arc : arcs(nodes, node)) {
        int label = Nodes.label(arc);
        boolean visible = label > ' ' && label < 0x7F;
        String text = visible ? Character.toString(label) : "0x%02X".formatted(label);
        dot.arc(node, nodes.target(arc), text, nodes.output(arc));
      }
    }
    dot.end();
  }

  private static long[] arcs(Nodes nodes, int node) {
    return LongStream.iterate(
            nodes.ceiling(node, 0),
            arc -> arc != Nodes.NO_ARC,
            arc -> nodes.ceiling(node, Nodes.label(arc) + 1))
        .toArray();
  }

  private static int[] reachable(Nodes nodes) {
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>();
    if (nodes.keyCount() != 0) {
      seen.set(nodes.root());
      pending.push(nodes.root());
    }
    while (!pending.isEmpty()) {
      for (long arc : arcs(nodes, pending.pop())) {
        int target = nodes.target(arc);
        if (!seen.get(target)) {
          seen.set(target);
          pending.push(target);
        }
      }
    }
    return seen.stream().toArray();
  }
}

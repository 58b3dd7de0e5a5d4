package dev.oiko.fst.vfst;

import dev.oiko.testing.Seeded;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A transducer as a plain list of arcs, with a slow and obvious lookup. */
record Graph(int states, List<Arc> arcs) {
  static final List<String> LETTERS = List.of("a", "b", "😀");
  static final List<String> FLAGS =
      List.of(
          "@P.F.X@", "@P.F.Y@", "@C.F@", "@U.F.X@", "@U.G.Y@", "@R.F@", "@R.F.X@", "@D.F@",
          "@D.F.Y@", "@R.G@", "@N.G.Y@");

  /** With a null input, it makes {@code from} final. */
  record Arc(int from, int to, String input, String output, int weight) {}

  record Result(int length, String output, int weight) {}

  /** Arcs that read nothing only lead forward, so every input has finitely many paths. */
  static Graph random(Random random, List<String> outputs, int leastWeight, int weights) {
    int states = 1 + random.nextInt(4);
    List<Arc> arcs = new ArrayList<>();
    for (int from = 0; from < states; from++) {
      for (int count = 1 + random.nextInt(6); count > 0; count--) {
        int to = random.nextInt(states);
        String input = Seeded.pick(random, LETTERS);
        if (to > from && random.nextBoolean()) {
          input = random.nextInt(3) == 0 ? "" : Seeded.pick(random, FLAGS);
        }
        int weight = leastWeight + random.nextInt(weights);
        boolean isFinal = random.nextInt(4) == 0;
        arcs.add(new Arc(from, to, isFinal ? null : input, Seeded.pick(random, outputs), weight));
      }
    }
    return new Graph(states, arcs);
  }

  static Transducer load(byte[] file) {
    return Transducer.of(ByteBuffer.wrap(file), "test.vfst");
  }

  static List<Result> results(Lookup lookup, String input, boolean prefix) {
    List<Result> results = new ArrayList<>();
    lookup.prepare(input);
    while (prefix ? lookup.nextPrefix() : lookup.next()) {
      results.add(new Result(lookup.matchedLength(), lookup.output(), lookup.weight()));
    }
    return results;
  }

  byte[] toBytes(Transducer.Kind kind, ByteOrder order) {
    VfstWriter writer = new VfstWriter(kind);
    IntStream.range(0, states).forEach(state -> writer.addState());
    for (Arc arc : arcs) {
      if (arc.input == null) {
        writer.addFinal(arc.from, arc.weight);
      } else {
        writer.addArc(arc.from, arc.to, arc.input, arc.output, arc.weight);
      }
    }
    return writer.toBytes(order);
  }

  Transducer weighted() {
    return load(toBytes(Transducer.Kind.WEIGHTED, ByteOrder.LITTLE_ENDIAN));
  }

  /** Every path for the input, in the order of the file. */
  List<Result> paths(String input, boolean prefix) {
    List<Result> results = new ArrayList<>();
    walk(0, input, new Result(0, "", 0), Map.of(), results);
    return results.stream().filter(path -> prefix || path.length == input.length()).toList();
  }

  private void walk(
      int state, String input, Result path, Map<String, String> set, List<Result> all) {
    Comparator<Arc> fileOrder = Comparator.comparing(arc -> arc.input == null ? "\1" : arc.input);
    for (Arc arc : arcs.stream().filter(a -> a.from == state).sorted(fileOrder).toList()) {
      if (arc.input == null) {
        all.add(new Result(path.length, path.output, path.weight + arc.weight));
        continue;
      }
      boolean isFlag = arc.input.startsWith("@");
      Map<String, String> next = new HashMap<>(set);
      if (isFlag ? apply(arc.input, next) : input.startsWith(arc.input, path.length)) {
        int length = path.length + (isFlag ? 0 : arc.input.length());
        String output = path.output + (arc.output.startsWith("@") ? "" : arc.output);
        walk(arc.to, input, new Result(length, output, path.weight + arc.weight), next, all);
      }
    }
  }

  private static boolean apply(String flag, Map<String, String> set) {
    String[] parts = flag.replace("@", "").split("\\.", -1);
    String current = set.get(parts[1]);
    boolean matches = parts.length == 2 ? current != null : parts[2].equals(current);
    switch (parts[0]) {
      case "P" -> set.put(parts[1], parts[2]);
      case "C" -> set.remove(parts[1]);
      case "U" -> {
        set.put(parts[1], parts[2]);
        return current == null || matches;
      }
      default -> {
        return matches == parts[0].equals("R");
      }
    }
    return true;
  }
}

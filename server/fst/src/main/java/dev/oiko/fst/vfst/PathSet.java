package dev.oiko.fst.vfst;

import dev.oiko.fst.internal.Minimizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Weighted paths, given in any order, that are written as one minimal, weight-pushed graph. */
final class PathSet {
  /** The target of a step that stays within the graph. */
  static final int ONWARD = -1;

  /** One arc of a path. A path's last step may lead out of the graph, to the state {@code exit}. */
  record Step(String input, String output, int exit) {
    Step(String input, String output) {
      this(input, output, ONWARD);
    }
  }

  private final List<Step> steps = new ArrayList<>();
  private final Map<Step, Integer> labels = new HashMap<>();
  private final TreeMap<int[], Integer> weights = new TreeMap<>(Arrays::compare);

  /** The steps that read {@code input} and then write {@code output}, a character at a time. */
  static List<Step> readThenWrite(String input, String output) {
    List<Step> path = new ArrayList<>();
    input.codePoints().forEach(c -> path.add(new Step(Character.toString(c), "")));
    output.codePoints().forEach(c -> path.add(new Step("", Character.toString(c))));
    return path;
  }

  /** Adds a path. If it is there already, the lower weight holds. */
  void add(List<Step> path, int weight) {
    if (weight < 0 || weight > Short.MAX_VALUE) {
      throw new IllegalArgumentException("a cost must be from 0 to 32767, not " + weight);
    }
    weights.merge(path.stream().mapToInt(this::label).toArray(), weight, Math::min);
  }

  private int label(Step step) {
    return labels.computeIfAbsent(
        step,
        unused -> {
          steps.add(step);
          return steps.size() - 1;
        });
  }

  /** Writes the graph so that it starts at {@code root}, a state that the writer already has. */
  void writeTo(VfstWriter writer, int root) {
    Minimizer minimizer = new Minimizer(node -> write(node, writer, writer.addState()));
    weights.forEach(minimizer::add);
    write(minimizer.finish(), writer, root);
  }

  /** The whole file of a transducer that has these paths and no others. */
  byte[] toBytes(Transducer.Kind kind) {
    VfstWriter writer = new VfstWriter(kind);
    int start = writer.addState();
    if (weights.isEmpty()) {
      // The format has no state without arcs; a tag matches no input, so this one is as good.
      writer.addArc(start, start, "[none]", "", 0);
    }
    writeTo(writer, start);
    return writer.toBytes();
  }

  private int write(Minimizer.Node node, VfstWriter writer, int state) {
    if (node.isFinal()) {
      writer.addFinal(state, (int) node.finalOutput());
    }
    for (int arc = 0; arc < node.arcCount(); arc++) {
      Step step = steps.get(node.label(arc));
      int target = step.exit == ONWARD ? node.target(arc) : step.exit;
      writer.addArc(state, target, step.input, step.output, (int) node.output(arc));
    }
    return state;
  }
}

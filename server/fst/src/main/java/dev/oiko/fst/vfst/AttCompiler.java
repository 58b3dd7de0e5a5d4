package dev.oiko.fst.vfst;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Compiles ATT text to VFST, with the bytes that {@code voikkovfstc} would write. Where that tool
 * wraps a weight or misreads a line, this one throws.
 */
public final class AttCompiler {
  /** What the weights in the text mean. */
  public enum Weights {
    /** The result is unweighted, and the weights of arcs are ignored. */
    NONE,
    /** Costs; w is stored as 1000 w. */
    LOG,
    /** Probabilities; w is stored as -100 ln w. */
    PROB
  }

  static final String EPSILON = "@0@";
  static final String SPACE = "@_SPACE_@";
  static final String TAB = "@_TAB_@";
  static final int LOG_SCALE = 1000;

  private static final Pattern SEPARATOR = Pattern.compile("[ \t]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  private final Weights weights;
  private final VfstWriter writer;
  private int stateCount;

  /** The highest target so far, and its line. It must come to be a state. */
  private int highestTarget;

  private int highestTargetLine;

  private AttCompiler(Weights weights) {
    this.weights = weights;
    this.writer =
        new VfstWriter(
            weights == Weights.NONE ? Transducer.Kind.UNWEIGHTED : Transducer.Kind.WEIGHTED);
  }

  /** The VFST file for the text; {@code source} names it in errors. */
  public static byte[] compile(Reader att, String source, Weights weights, ByteOrder order)
      throws IOException {
    AttCompiler compiler = new AttCompiler(weights);
    BufferedReader lines = new BufferedReader(att);
    int number = 0;
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        compiler.read(line, ++number);
      }
      if (compiler.stateCount > 0 && compiler.highestTarget >= compiler.stateCount) {
        String fault = "state " + compiler.highestTarget + " has no arc and is not final";
        throw new AttException(source, compiler.highestTargetLine, fault);
      }
      return compiler.writer.toBytes(order);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new AttException(source, Math.max(1, number), String.valueOf(e.getMessage()));
    }
  }

  private void read(String line, int number) {
    List<String> fields = SEPARATOR.splitAsStream(line).filter(f -> !f.isEmpty()).toList();
    boolean weighted = weights != Weights.NONE;
    if (fields.size() == 1 || (fields.size() == 2 && weighted)) {
      writer.addFinal(source(fields.get(0)), fields.size() == 1 ? 0 : weight(fields.get(1)));
    } else if (fields.size() == 5 || (fields.size() == 4 && !weighted)) {
      int from = source(fields.get(0));
      int to = state(fields.get(1));
      int weight = fields.size() == 4 ? 0 : weight(fields.get(4));
      writer.addArc(from, to, symbol(fields.get(2)), symbol(fields.get(3)), weight);
      if (to > highestTarget) {
        highestTarget = to;
        highestTargetLine = number;
      }
    } else {
      String forms =
          weighted
              ? "'FROM TO IN OUT WEIGHT' or 'STATE [WEIGHT]'"
              : "'FROM TO IN OUT' or 'STATE' in an unweighted transducer";
      String found = fields.isEmpty() ? "a blank line" : fields.size() + " fields";
      throw new IllegalArgumentException("expected " + forms + ", found " + found);
    }
  }

  private int source(String field) {
    int state = state(field);
    if (state > stateCount) {
      throw new IllegalArgumentException(
          "expected state %d before state %d; sort the lines with 'sort -sn'"
              .formatted(stateCount, state));
    } else if (state == stateCount) {
      stateCount = writer.addState() + 1;
    }
    return state;
  }

  private static int state(String field) {
    if (field.length() > 9 || !field.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new IllegalArgumentException("expected a state's number, found '" + field + "'");
    }
    return Integer.parseInt(field);
  }

  private int weight(String field) {
    if (!NUMBER.matcher(field).matches()) {
      throw new IllegalArgumentException("expected a weight, found '" + field + "'");
    }
    double given = Double.parseDouble(field);
    double stored =
        switch (weights) {
          case NONE -> 0;
          case LOG -> given * LOG_SCALE;
          case PROB -> -100 * Math.log(given);
        };
    if (!(stored > Short.MIN_VALUE - 1 && stored < Short.MAX_VALUE + 1)) {
      String range = weights == Weights.LOG ? "from -32.768 to 32.767" : "of at least 5e-143";
      throw new IllegalArgumentException("expected a weight " + range + ", found " + field);
    }
    return (int) stored;
  }

  private static String symbol(String field) {
    return switch (field) {
      case EPSILON -> "";
      case SPACE -> " ";
      case TAB -> "\t";
      case "@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@" -> "#";
      default -> field;
    };
  }
}

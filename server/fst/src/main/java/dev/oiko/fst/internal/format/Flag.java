package dev.oiko.fst.internal.format;

import java.util.Map;

/** A flag diacritic: a test or a change of one feature, made while an arc is followed. */
public record Flag(Operation operation, int feature, int value) {
  /** The value of a feature that is not set. */
  public static final int NEUTRAL = 0;

  /** The value of a flag that names none. */
  static final int ANY = 1;

  /** What {@link #apply} returns when the arc may not be followed. */
  public static final int BLOCKED = -1;

  enum Operation {
    SET,
    CLEAR,
    UNIFY,
    REQUIRE,
    DISALLOW;

    /** As in libvoikko, an unknown letter acts as {@code D}. */
    static Operation of(char letter) {
      return switch (letter) {
        case 'P' -> SET;
        case 'C' -> CLEAR;
        case 'U' -> UNIFY;
        case 'R' -> REQUIRE;
        default -> DISALLOW;
      };
    }
  }

  /** Whether {@code symbol} has the form {@code @O.FEATURE@} or {@code @O.FEATURE.VALUE@}. */
  public static boolean isWellFormed(String symbol) {
    return symbol.length() > 4 && symbol.charAt(2) == '.' && symbol.endsWith("@");
  }

  /** Parses a well-formed flag, and numbers its feature and value in the maps if they are new. */
  static Flag parse(String symbol, Map<String, Integer> features, Map<String, Integer> values) {
    String body = symbol.substring(3, symbol.length() - 1);
    int dot = body.indexOf('.');
    int feature = number(dot < 0 ? body : body.substring(0, dot), features);
    int value = ANY;
    if (dot >= 0) {
      String name = body.substring(dot + 1);
      value = name.isEmpty() ? NEUTRAL : ANY + 1 + number(name, values);
    }
    return new Flag(Operation.of(symbol.charAt(1)), feature, value);
  }

  private static int number(String name, Map<String, Integer> numbers) {
    Integer known = numbers.putIfAbsent(name, numbers.size());
    return known != null ? known : numbers.size() - 1;
  }

  /** The feature's value after this flag, or {@link #BLOCKED}. */
  public int apply(int current) {
    return switch (operation) {
      case SET -> value;
      case CLEAR -> NEUTRAL;
      case UNIFY -> current == NEUTRAL || current == value ? value : BLOCKED;
      case REQUIRE -> matches(current) ? current : BLOCKED;
      case DISALLOW -> matches(current) ? BLOCKED : current;
    };
  }

  private boolean matches(int current) {
    return value == ANY ? current != NEUTRAL : current == value;
  }
}

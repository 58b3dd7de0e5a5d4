package dev.oiko.text;

import java.util.Locale;

/** The pattern of capitals in a word. */
public enum Casing {
  /** {@code word} */
  LOWER,
  /** {@code Word}, and a lone capital */
  CAPITALIZED,
  /** {@code WORD} */
  UPPER,
  /** {@code GitHub}, {@code camelCase}, {@code APIs} */
  MIXED;

  public static Casing of(String word) {
    int capitals = 0;
    int smalls = 0;
    for (int index = 0; index < word.length(); ) {
      int c = word.codePointAt(index);
      capitals += Character.isUpperCase(c) ? 1 : 0;
      smalls += Character.isLowerCase(c) ? 1 : 0;
      index += Character.charCount(c);
    }
    if (capitals == 0) {
      return LOWER;
    } else if (capitals == 1 && Character.isUpperCase(word.codePointAt(0))) {
      return CAPITALIZED;
    }
    return smalls == 0 ? UPPER : MIXED;
  }

  /** Gives a dictionary form this pattern. Capitals of its own, as in {@code iPhone}, stay. */
  public String applyTo(String word) {
    return switch (this) {
      case UPPER -> word.toUpperCase(Locale.ROOT);
      case CAPITALIZED -> of(word) == MIXED && word.indexOf(' ') < 0 ? word : capitalize(word);
      case LOWER, MIXED -> word;
    };
  }

  public static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  public static String capitalize(String word) {
    if (word.isEmpty()) {
      return word;
    }
    int first = word.codePointAt(0);
    return Character.toString(Character.toTitleCase(first))
        + word.substring(Character.charCount(first));
  }
}

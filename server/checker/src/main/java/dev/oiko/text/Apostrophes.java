package dev.oiko.text;

/** Dictionaries hold the straight apostrophe; writers may use the curly one. */
public final class Apostrophes {
  private static final char CURLY = '’';

  private Apostrophes() {}

  public static boolean is(int c) {
    return c == '\'' || c == CURLY;
  }

  public static String straighten(String text) {
    return text.replace(CURLY, '\'');
  }

  /** Gives {@code fix} curly apostrophes if {@code original} has one. */
  public static String like(String original, String fix) {
    return original.indexOf(CURLY) >= 0 ? fix.replace('\'', CURLY) : fix;
  }
}

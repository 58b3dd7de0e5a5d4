package dev.oiko.text;

/** What words are counted and listed under. */
public final class WordKeys {
  private WordKeys() {}

  /** One key for all the ways of writing a word: "Foo", "foo" and "foo's". */
  public static String of(String word) {
    String lower = Casing.lower(Apostrophes.straighten(word));
    return lower.endsWith("'s") ? lower.substring(0, lower.length() - 2) : lower;
  }
}

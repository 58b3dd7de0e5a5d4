package dev.oiko.text;

/** Which alphabet a word is in. */
public final class Scripts {
  private Scripts() {}

  public static boolean isLatin(String word) {
    return word.chars().allMatch(c -> c < 0x250 || (c >= 0x1E00 && c < 0x1F00));
  }
}

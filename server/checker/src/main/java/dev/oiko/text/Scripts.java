package dev.oiko.text;

/** Which alphabet a word is in. */
public final class Scripts {
  private Scripts() {}

  /** Whether its script parts words with spaces, as those of East Asia do not. */
  public static boolean hasSpaces(String word) {
    char first = word.charAt(0);
    return first < 0xE00
        || (first >= 0x10A0 && first < 0x1780)
        || (first >= 0x1E00 && first < 0x2000);
  }

  public static boolean isLatin(String word) {
    return word.chars().allMatch(c -> c < 0x250 || (c >= 0x1E00 && c < 0x1F00));
  }
}

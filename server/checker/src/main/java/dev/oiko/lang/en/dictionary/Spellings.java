package dev.oiko.lang.en.dictionary;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.commons.codec.language.Metaphone;

/** Measures on the letters of words. */
public final class Spellings {
  private Spellings() {}

  /** The word as the error model sees it: in lower case, without accents. */
  public static String fold(String word) {
    StringBuilder folded = new StringBuilder(word.length());
    for (int index = 0; index < word.length(); index++) {
      folded.append((char) fold(word.charAt(index)));
    }
    return folded.toString();
  }

  public static int fold(int c) {
    boolean accented = c >= 0xC0 && c < 0x250;
    return Character.toLowerCase(
        accented ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD).charAt(0) : c);
  }

  /** A code that words which sound alike tend to share. */
  public static String sound(String word) {
    Metaphone metaphone = new Metaphone();
    metaphone.setMaxCodeLen(Integer.MAX_VALUE);
    return metaphone.metaphone(word);
  }

  /** The consonants, with doubles made single. */
  public static String skeleton(String word) {
    StringBuilder consonants = new StringBuilder();
    for (int index = 0; index < word.length(); index++) {
      char c = word.charAt(index);
      if (!isVowel(c) && (index == 0 || word.charAt(index - 1) != c)) {
        consonants.append(c);
      }
    }
    return consonants.toString();
  }

  /** The word with its double letters made single. */
  public static String undoubled(String word) {
    StringBuilder letters = new StringBuilder();
    for (int index = 0; index < word.length(); index++) {
      if (index == 0 || word.charAt(index - 1) != word.charAt(index)) {
        letters.append(word.charAt(index));
      }
    }
    return letters.toString();
  }

  public static boolean isVowel(int c) {
    return "aeiouy".indexOf(c) >= 0;
  }

  /** How many letters, up to four, two words have in common at their start. */
  public static int commonStart(String a, String b) {
    int length = 0;
    while (length < 4
        && length < Math.min(a.length(), b.length())
        && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  /** The strings that one insertion, deletion, replacement or swap makes of a word. */
  public static Set<String> oneSlipFrom(String word) {
    Set<String> slips = new LinkedHashSet<>();
    for (int at = 0; at <= word.length(); at++) {
      String head = word.substring(0, at);
      String tail = word.substring(Math.min(at + 1, word.length()));
      for (char letter : "abcdefghijklmnopqrstuvwxyz'".toCharArray()) {
        slips.add(head + letter + word.substring(at));
        slips.add(head + letter + tail);
      }
      slips.add(head + tail);
      if (!tail.isEmpty()) {
        slips.add(head + tail.charAt(0) + word.charAt(at) + tail.substring(1));
      }
    }
    slips.remove(word);
    slips.remove("");
    return slips;
  }

  public static boolean areAnagrams(String a, String b) {
    char[] first = a.toCharArray();
    char[] second = b.toCharArray();
    Arrays.sort(first);
    Arrays.sort(second);
    return Arrays.equals(first, second);
  }

  /** The fewest insertions, deletions, replacements and swaps between two words. */
  public static int distance(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        int best = i + j;
        if (i > 0 && j > 0) {
          best = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          best = Math.min(best, 1 + Math.min(table[i - 1][j], table[i][j - 1]));
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, table[i - 2][j - 2] + 1);
        }
        table[i][j] = best;
      }
    }
    return table[a.length()][b.length()];
  }
}

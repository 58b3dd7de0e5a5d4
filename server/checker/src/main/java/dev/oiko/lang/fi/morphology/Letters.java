package dev.oiko.lang.fi.morphology;

import java.text.Normalizer;

/** Characters as Voikko sees them. Case is one to one, and Greek has none. */
public final class Letters {
  public static final char SOFT_HYPHEN = '\u00AD';

  private Letters() {}

  public static boolean isVowel(int c) {
    return "aeiouyäö".indexOf(c) >= 0;
  }

  public static boolean isConsonant(int c) {
    return "bcdfghjklmnpqrstvwxzšž".indexOf(c) >= 0;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static char lower(char c) {
    return hasCase(c) ? Character.toLowerCase(c) : c;
  }

  static char upper(char c) {
    return hasCase(c) ? Character.toUpperCase(c) : c;
  }

  public static boolean isUpper(char c) {
    return lower(c) != c;
  }

  public static boolean isLower(char c) {
    return upper(c) != c;
  }

  private static boolean hasCase(char c) {
    return (c < 0x250 && "µÿŸİıſ".indexOf(c) < 0) || (c >= 0x400 && c < 0x528);
  }

  public static String lower(String word) {
    char[] letters = word.toCharArray();
    for (int index = 0; index < letters.length; index++) {
      letters[index] = lower(letters[index]);
    }
    return new String(letters);
  }

  public static String lowerFirst(String word) {
    return lower(word.charAt(0)) + word.substring(1);
  }

  public static String upperFirst(String word) {
    return upper(word.charAt(0)) + word.substring(1);
  }

  /** Whether there is a capital from {@code start} on. */
  public static boolean hasUpper(String word, int start) {
    for (int index = start; index < word.length(); index++) {
      if (isUpper(word.charAt(index))) {
        return true;
      }
    }
    return false;
  }

  public static boolean hasLower(String word) {
    for (int index = 0; index < word.length(); index++) {
      if (isLower(word.charAt(index))) {
        return true;
      }
    }
    return false;
  }

  public static String withoutSoftHyphens(String word) {
    return word.replace(String.valueOf(SOFT_HYPHEN), "");
  }

  /** The word in the characters that the dictionary uses. */
  public static String normalize(String word) {
    StringBuilder plain = new StringBuilder(word.length());
    for (int index = 0; index < word.length(); index++) {
      char c = word.charAt(index);
      switch (c) {
        case '’' -> plain.append('\'');
        case '\u2010', '\u2011' -> plain.append('-');
        case '℃', '℉', '\uFB00', '\uFB01', '\uFB02', '\uFB03', '\uFB04' ->
            plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
        default -> plain.append(c);
      }
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }
}

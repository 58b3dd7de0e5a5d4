package dev.oiko.lang.guess;

/**
 * What the words of a block say about its language.
 *
 * @param tag empty if they say too little, and {@link #UNNAMED} for some language that is not
 *     English
 * @param words how many words say so
 */
public record LanguageGuess(String tag, int words) {
  public static final String ENGLISH = "en";
  public static final String UNNAMED = "und";
  static final LanguageGuess NONE = new LanguageGuess("", 0);
}

package dev.oiko.check;

/**
 * What the words of a block say about its language.
 *
 * @param tag empty if they say too little, and {@link #UNNAMED} for some language that is not
 *     English
 * @param words how many words say so
 */
record Guess(String tag, int words) {
  static final String ENGLISH = "en";
  static final String UNNAMED = "und";
  static final Guess NONE = new Guess("", 0);
}

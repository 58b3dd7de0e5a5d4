package dev.oiko.spelling;

/**
 * A word that may have been meant.
 *
 * @param clear whether it is so far ahead that, if the word is a typo at all, this is the fix
 */
public record Suggestion(String text, boolean clear) {}

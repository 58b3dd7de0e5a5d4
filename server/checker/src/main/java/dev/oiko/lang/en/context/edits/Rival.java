package dev.oiko.lang.en.context.edits;

/**
 * What may have been meant in the place of a word.
 *
 * @param text one word or two, in lower case
 */
public record Rival(String text, EditKind kind) {}

package dev.oiko.check;

import dev.oiko.lang.Language;

/**
 * The word of prose at some place in a document.
 *
 * @param start its source's offset in the document
 * @param text the word as a reader sees it
 */
public record WordAt(int start, int end, String text, Language language) {}

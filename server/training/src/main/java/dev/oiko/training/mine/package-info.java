/**
 * Mines real mistakes from the history of repositories: the paragraphs that a later commit mended.
 * Start at {@link dev.oiko.training.mine.MineParagraphs}. No rule of the checker has a say in what
 * is taken, so the data also holds what the checker misses.
 */
package dev.oiko.training.mine;

/**
 * Tells a typo from a word that is merely unknown. Start at {@link
 * dev.oiko.lang.en.verdict.TypoOdds}. It searches for no candidates itself.
 */
package dev.oiko.lang.en.verdict;

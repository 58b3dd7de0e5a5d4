/**
 * Finds and ranks the words that may have been meant. Start at {@link
 * dev.oiko.lang.en.suggest.CandidateFinder}. Whether the word is a typo at all is not its concern.
 */
package dev.oiko.lang.en.suggest;

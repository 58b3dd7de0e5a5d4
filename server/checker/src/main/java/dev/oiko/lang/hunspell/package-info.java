/**
 * Any language that has a Hunspell dictionary. Start at {@link
 * dev.oiko.lang.hunspell.HunspellFiles}. No other package of the checker may touch Lucene.
 */
package dev.oiko.lang.hunspell;

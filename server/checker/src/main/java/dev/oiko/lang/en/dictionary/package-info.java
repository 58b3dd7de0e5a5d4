/**
 * The automata of English, its dialects, and measures on letters. Start at {@link
 * dev.oiko.lang.en.dictionary.EnglishData}. It decides nothing.
 */
package dev.oiko.lang.en.dictionary;

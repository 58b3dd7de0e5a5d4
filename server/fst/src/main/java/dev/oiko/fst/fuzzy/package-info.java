/**
 * Search for the words of a dictionary that are within some edits of a query. Start at {@code
 * FuzzySearch}. It sees a dictionary only as a {@code Lexicon}, and knows no file format.
 */
package dev.oiko.fst.fuzzy;

/** Search for the words of a dictionary that are within some edits of a query. */
package dev.oiko.fst.fuzzy;

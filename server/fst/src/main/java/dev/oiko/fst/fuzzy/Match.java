package dev.oiko.fst.fuzzy;

/** A word of a lexicon, and how many edits lie between it and the query. */
public record Match(String word, int distance) {}

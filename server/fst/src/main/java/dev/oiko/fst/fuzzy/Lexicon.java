package dev.oiko.fst.fuzzy;

/** A set of words that can be walked as a tree of code points. */
public interface Lexicon {
  /** A new walk, at the empty prefix. */
  Walk walk();

  /** A prefix that grows and shrinks. It belongs to one thread. */
  interface Walk {
    /** Whether the prefix is itself a word. */
    boolean isWord();

    /** Adds a code point. If no word goes on so, it stays and returns {@code false}. */
    boolean descend(int codePoint);

    /** Adds the least code point from {@code least} up with which a word goes on, or returns -1. */
    int descendToLeast(int least);

    /** Takes the last code point off. */
    void ascend();
  }
}

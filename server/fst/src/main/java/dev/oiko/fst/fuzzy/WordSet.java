package dev.oiko.fst.fuzzy;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * A set of words that any thread may change while others search it. Nothing blocks. A search finds
 * every word that is there from its start to its end, and may find those that come or go meanwhile.
 */
public final class WordSet implements Lexicon {
  private final NavigableSet<int[]> words = new ConcurrentSkipListSet<>(Arrays::compare);

  /** Returns whether the word is new. */
  public boolean add(String word) {
    return words.add(word.codePoints().toArray());
  }

  /** Returns whether the word was there. */
  public boolean remove(String word) {
    return words.remove(word.codePoints().toArray());
  }

  public boolean contains(String word) {
    return words.contains(word.codePoints().toArray());
  }

  public int size() {
    return words.size();
  }

  @Override
  public Walk walk() {
    return new Walk() {
      private int[] prefix = new int[0];

      @Override
      public boolean isWord() {
        return words.contains(prefix);
      }

      @Override
      public boolean descend(int codePoint) {
        int found = descendToLeast(codePoint);
        if (found > codePoint) {
          ascend();
        }
        return found == codePoint;
      }

      @Override
      public int descendToLeast(int least) {
        int depth = prefix.length;
        int[] longer = Arrays.copyOf(prefix, depth + 1);
        longer[depth] = least;
        int[] word = words.ceiling(longer);
        if (word == null || Arrays.mismatch(word, prefix) < depth) {
          return -1;
        }
        longer[depth] = word[depth];
        prefix = longer;
        return word[depth];
      }

      @Override
      public void ascend() {
        prefix = Arrays.copyOf(prefix, prefix.length - 1);
      }
    };
  }
}

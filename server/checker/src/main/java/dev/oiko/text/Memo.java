package dev.oiko.text;

import dev.oiko.spelling.Acceptor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers a function's results for all threads, in two generations. When the young one is full it
 * becomes the old one, so what is in use stays, and a hit costs no bookkeeping. With Guava's {@code
 * CacheBuilder} in its place, a check of a repository (Tokio) took 10% more CPU time.
 */
public final class Memo<V> {
  private final int generationSize;
  private final Function<String, V> function;
  private volatile Map<String, V> young = new ConcurrentHashMap<>();
  private volatile Map<String, V> old = new ConcurrentHashMap<>();

  public Memo(int capacity, Function<String, V> function) {
    this.generationSize = capacity / 2;
    this.function = function;
  }

  public V get(String word) {
    Map<String, V> results = young;
    V result = results.get(word);
    if (result == null) {
      result = old.get(word);
      result = result == null ? function.apply(word) : result;
      if (word.length() <= Acceptor.MAX_WORD_LENGTH) {
        results.put(word, result);
        if (results.size() >= generationSize) {
          retire(results);
        }
      }
    }
    return result;
  }

  @SuppressWarnings("ReferenceEquality") // Another thread may have retired this very map.
  private synchronized void retire(Map<String, V> full) {
    if (young == full) {
      old = full;
      young = new ConcurrentHashMap<>();
    }
  }
}

package dev.oiko.spelling;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers a function's results for all threads. When it is full it starts afresh, which costs
 * nothing on a hit; the words that matter are back within a page.
 */
public final class Memo<V> {
  private final Map<String, V> results = new ConcurrentHashMap<>();
  private final int capacity;
  private final Function<String, V> function;

  public Memo(int capacity, Function<String, V> function) {
    this.capacity = capacity;
    this.function = function;
  }

  public V get(String word) {
    V result = results.get(word);
    if (result == null) {
      result = function.apply(word);
      if (results.size() >= capacity) {
        results.clear();
      }
      if (word.length() <= Acceptor.MAX_WORD_LENGTH) {
        results.put(word, result);
      }
    }
    return result;
  }
}

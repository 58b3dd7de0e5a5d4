package dev.oiko.text;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The tokens of a block of prose, by index. Spaces are not tokens. */
public final class Tokens {
  /** What a token is. */
  public enum Kind {
    /** Letters, perhaps with apostrophes and hyphens between them. */
    WORD,
    /** Code, a number, an address or a path: a part of the sentence, but not to be judged. */
    OPAQUE,
    /** One character of any other kind. */
    PUNCTUATION
  }

  /** A document keeps all its words, so each is held only once. */
  private static final Interner<String> WORDS = Interners.newWeakInterner();

  private final String text;
  private Kind[] kinds = new Kind[32];
  private @Nullable String[] texts = new String[32];
  private int[] bounds = new int[64];
  private int size;

  Tokens(String text) {
    this.text = text;
  }

  void add(Kind kind, int start, int end) {
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      texts = Arrays.copyOf(texts, 2 * size);
      bounds = Arrays.copyOf(bounds, 4 * size);
    }
    kinds[size] = kind;
    bounds[2 * size] = start;
    bounds[2 * size + 1] = end;
    size++;
  }

  /** The whole text that the tokens are in. */
  public String prose() {
    return text;
  }

  public int size() {
    return size;
  }

  public Kind kind(int token) {
    return kinds[token];
  }

  /** Whether there is such a token, and it is a word. */
  public boolean isWord(int token) {
    return token >= 0 && token < size && kinds[token] == Kind.WORD;
  }

  public int start(int token) {
    return bounds[2 * token];
  }

  public int end(int token) {
    return bounds[2 * token + 1];
  }

  public String text(int token) {
    String known = texts[token];
    if (known == null) {
      known = WORDS.intern(text.substring(start(token), end(token)));
      texts[token] = known;
    }
    return known;
  }
}

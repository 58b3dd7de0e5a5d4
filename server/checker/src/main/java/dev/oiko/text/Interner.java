package dev.oiko.text;

import org.jspecify.annotations.Nullable;

/**
 * Gives the same string for the same word, most of the time, so that a token costs no allocation
 * and its hash is known. Threads may overwrite each other's entries, which is harmless.
 */
final class Interner {
  private static final int MAX_LENGTH = 30;
  private static final @Nullable String[] RECENT = new String[1 << 15];

  private Interner() {}

  static String substring(String text, int start, int end) {
    if (end - start > MAX_LENGTH) {
      return text.substring(start, end);
    }
    int hash = 0;
    for (int index = start; index < end; index++) {
      hash = 31 * hash + text.charAt(index);
    }
    int slot = (hash ^ hash >>> 15) & (RECENT.length - 1);
    String known = RECENT[slot];
    if (known == null
        || known.hashCode() != hash
        || known.length() != end - start
        || !text.startsWith(known, start)) {
      known = text.substring(start, end);
      RECENT[slot] = known;
    }
    return known;
  }
}

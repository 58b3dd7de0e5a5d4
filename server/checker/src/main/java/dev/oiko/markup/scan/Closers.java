package dev.oiko.markup.scan;

import java.util.HashSet;
import java.util.Set;

/** Finds the ends of constructs in a chunk, and notes when one is left open. */
public final class Closers {
  private final String source;

  /** What is not there from some place on is not there from any later one. */
  private final Set<String> missing = new HashSet<>();

  // The last search for a paragraph's end. A page without blank lines asks again at every tag.
  private int searchedFrom;
  private int foundEnd = -1;

  public Closers(String source) {
    this.source = source;
  }

  /** The offset of {@code closer}, or -1. Calls must go forward through the chunk. */
  public int find(String closer, int from) {
    int found = missing.contains(closer) ? -1 : source.indexOf(closer, from);
    if (found < 0) {
      missing.add(closer);
    }
    return found;
  }

  /** The offset after {@code closer}; if there is none, the end of the paragraph. */
  public int after(String closer, int from) {
    int found = find(closer, from);
    return found < 0 ? paragraphEnd(from) : found + closer.length();
  }

  /** The offset of the next line break, or the end. */
  public int lineEnd(int from) {
    int end = from;
    while (end < source.length() && source.charAt(end) != '\n' && source.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** The offset of the next line break that a blank line follows, or the end. */
  public int paragraphEnd(int from) {
    if (from < searchedFrom || from > foundEnd) {
      searchedFrom = from;
      foundEnd = lineEnd(from);
      while (foundEnd < source.length() && !endsParagraph(foundEnd)) {
        foundEnd = lineEnd(foundEnd + 1);
      }
    }
    return foundEnd;
  }

  /** Whether there is a line break at the offset, with a blank line after it. */
  public boolean endsParagraph(int offset) {
    char c = source.charAt(offset);
    if (c != '\n' && c != '\r') {
      return false;
    }
    int next = offset + (source.startsWith("\r\n", offset) ? 2 : 1);
    while (next < source.length() && (source.charAt(next) == ' ' || source.charAt(next) == '\t')) {
      next++;
    }
    return next == source.length() || source.charAt(next) == '\n' || source.charAt(next) == '\r';
  }

  /** Notes that something is open that {@link #find} was not asked about. */
  public void leaveOpen() {
    missing.add("");
  }

  public boolean allClosed() {
    return missing.isEmpty();
  }
}

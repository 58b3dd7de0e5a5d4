package dev.oiko.fst.map;

import dev.oiko.fst.fuzzy.Lexicon;

/** Walks a map's keys a code point at a time. */
final class TextWalk implements Lexicon.Walk {
  private final MapCursor cursor;

  TextWalk(MapCursor cursor) {
    this.cursor = cursor;
  }

  @Override
  public boolean isWord() {
    return cursor.isKey();
  }

  @Override
  public boolean descend(int codePoint) {
    if (codePoint < 0x80) {
      return cursor.advance(codePoint);
    }
    int length = Utf8.length(codePoint);
    int start = cursor.depth();
    if (matchingBytes(codePoint, length) < length) {
      cursor.retreatTo(start);
    }
    return cursor.depth() > start;
  }

  @Override
  public int descendToLeast(int least) {
    if (least < 0x80) {
      int label = cursor.advanceToLeast(least);
      if (label < 0x80) {
        return label;
      }
      cursor.retreat();
    }
    // Each miss rules out all code points that share the bytes up to it.
    for (int codePoint = Math.max(least, 0x80); codePoint <= Character.MAX_CODE_POINT; ) {
      int length = Utf8.length(codePoint);
      int start = cursor.depth();
      int matched = matchingBytes(codePoint, length);
      if (matched == length) {
        return codePoint;
      }
      int wanted = Utf8.byteOf(codePoint, length, matched);
      int next = cursor.advanceToLeast(wanted);
      cursor.retreatTo(start);
      if (next < 0 && matched == 0) {
        break;
      }
      int shift = 6 * (length - 1 - matched);
      int skipped = matched == 0 ? 1 : (next < 0 ? 0xC0 : Math.min(next, 0xC0)) - wanted;
      codePoint = ((codePoint >>> shift) + skipped) << shift;
    }
    return -1;
  }

  @Override
  public void ascend() {
    int label;
    do {
      label = cursor.retreat();
    } while ((label & 0xC0) == 0x80);
  }

  /** Advances along the code point's bytes for as far as some key has them. */
  private int matchingBytes(int codePoint, int length) {
    int matched = 0;
    while (matched < length && cursor.advance(Utf8.byteOf(codePoint, length, matched))) {
      matched++;
    }
    return matched;
  }
}

package dev.oiko.fst.map;

/** UTF-8, a byte at a time and without a buffer. */
final class Utf8 {
  private Utf8() {}

  static int length(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /** Byte {@code index} of a code point that takes {@code length} bytes. */
  static int byteOf(int codePoint, int length, int index) {
    int bits = codePoint >>> (6 * (length - 1 - index));
    if (index > 0) {
      return 0x80 | (bits & 0x3F);
    }
    return length == 1 ? bits : ((0xF00 >>> length) & 0xF0) | bits;
  }
}

package dev.oiko.markup.scan;

/** Finds the ends of the placeholders and escapes that strings of many kinds share. */
public final class Placeholders {
  private static final int MAX_LENGTH = 60;

  private Placeholders() {}

  /**
   * The end of {@code %s}, {@code %1$-5.2f}, {@code %@}, {@code %(name)s} or {@code %<name>s} at
   * {@code start}; the start if there is none.
   */
  public static int printfEnd(String source, int start, int end) {
    int limit = Math.min(end, start + MAX_LENGTH);
    int index = start + 1;
    if (index < limit && "(<".indexOf(source.charAt(index)) >= 0) {
      while (index < limit && ")> ".indexOf(source.charAt(index)) < 0) {
        index++;
      }
      index++;
    }
    while (index < limit && "0123456789$-+#.*hlz".indexOf(source.charAt(index)) >= 0) {
      index++;
    }
    return index < limit
            && (Character.isLetter(source.charAt(index)) || source.charAt(index) == '@')
        ? index + 1
        : start;
  }

  /** The value of that many hexadecimal digits, or -1 if they are not there. */
  public static int hex(String source, int start, int digits, int end) {
    int value = 0;
    for (int index = start; index < start + digits; index++) {
      int digit = index < end ? Character.digit(source.charAt(index), 16) : -1;
      if (digit < 0) {
        return -1;
      }
      value = 16 * value + digit;
    }
    return value;
  }
}

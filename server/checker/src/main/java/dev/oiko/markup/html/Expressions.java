package dev.oiko.markup.html;

import dev.oiko.markup.scan.Backslashes;

/** Finds the end of the JavaScript that a template has in braces. */
final class Expressions {
  private static final int MAX_STRING_LENGTH = 300;

  private Expressions() {}

  /** The offset after the brace that closes the one at {@code start}, or -1. */
  static int end(String source, int start, int limit) {
    int open = 0;
    for (int index = start; index < limit; index++) {
      char c = source.charAt(index);
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (open == 0) {
        return index + 1;
      } else if ((c == '"' || c == '\'') && !Character.isLetterOrDigit(source.charAt(index - 1))) {
        index = stringEnd(source, index, Math.min(limit, index + MAX_STRING_LENGTH));
      }
    }
    return -1;
  }

  /** A quote that nothing on its line closes is no string: it may be in a comment or in JSX. */
  private static int stringEnd(String source, int quote, int limit) {
    int closer = Backslashes.closer(source, source.charAt(quote), quote + 1, limit);
    String body = source.substring(quote, closer);
    return closer == limit || body.indexOf('\n') >= 0 || body.indexOf('\r') >= 0 ? quote : closer;
  }
}

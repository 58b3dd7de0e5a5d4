package dev.oiko.markup.source;

import dev.oiko.markup.scan.Placeholders;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;

/**
 * The prose of a string literal. An escape, a placeholder or a part of a regular expression never
 * cuts a word in two: letters that touch one are opaque with it. Strings are many, so this scans by
 * hand.
 */
final class StringProse {
  private static final String OPAQUE = String.valueOf(Prose.OPAQUE);
  private static final int MAX_PLACEHOLDER = 200;

  private final ProseCollector out;
  private final String source;
  private final int end;
  private final boolean hasEscapes;
  private int plain;

  private StringProse(ProseCollector out, int start, int end, boolean hasEscapes) {
    this.out = out;
    this.source = out.source();
    this.plain = start;
    this.end = end;
    this.hasEscapes = hasEscapes;
  }

  /** Adds the body of a string to the current block. */
  static void read(ProseCollector out, int start, int end, boolean hasEscapes) {
    new StringProse(out, start, end, hasEscapes).readAll();
  }

  /** Whether it has two words with a space between them, as a message has and a key has not. */
  static boolean hasPhrase(String source, int start, int end) {
    boolean afterWord = false;
    boolean afterSpace = false;
    for (int index = start + 1; index < end; index++) {
      boolean inWord =
          Character.isLetter(source.charAt(index)) && Character.isLetter(source.charAt(index - 1));
      if (inWord && afterSpace) {
        return true;
      }
      afterWord |= inWord;
      afterSpace |= afterWord && source.charAt(index) == ' ';
    }
    return false;
  }

  private void readAll() {
    for (int index = plain; index < end; index = Math.max(index + 1, plain)) {
      switch (source.charAt(index)) {
        case '\\' -> escape(index);
        case '%' -> opaque(index, Placeholders.printfEnd(source, index, end));
        case '{' -> opaque(index, closed(index, '{', '}'));
        case '`' -> opaque(index, closed(index, '`', '`'));
        case '[' -> opaque(index, isLetter(index - 1) ? index + 1 : index);
        case ']', ')', '?' -> opaque(index, patternEnd(index));
        default -> {}
      }
    }
    out.text(plain, end);
  }

  private void escape(int start) {
    char c = start + 1 < end ? source.charAt(start + 1) : ' ';
    int code = c == 'u' ? Placeholders.hex(source, start + 2, 4, end) : -1;
    if (!hasEscapes) {
      opaque(start, start + 1);
    } else if (c == '\\' && isLetter(start + 2)) {
      opaque(start, start + 2);
    } else if ("nrt\r\n".indexOf(c) >= 0) {
      substitute(start, start + 2, " ");
    } else if (c == '\'' || c == '"') {
      substitute(start, start + 2, String.valueOf(c));
    } else if (code >= 0) {
      substitute(start, start + 6, String.valueOf((char) code));
    } else {
      opaque(start, c == '(' ? closed(start + 1, '(', ')') : Math.min(end, start + 2));
    }
  }

  /** After a class, a group or a quantifier, as in {@code [Ww]indow}, letters are half a word. */
  private int patternEnd(int start) {
    int after = start + 1;
    while (after < end && after < start + 3 && "?*+".indexOf(source.charAt(after)) >= 0) {
      after++;
    }
    boolean inAlternative =
        source.charAt(start) == '?' && after < end && "|)$\\".indexOf(source.charAt(after)) >= 0;
    return isLetter(after) || inAlternative ? after : start;
  }

  /** The offset after the closer; the start if there is none soon. */
  private int closed(int start, char opener, char closer) {
    int open = 1;
    for (int index = start + 1; index < Math.min(end, start + MAX_PLACEHOLDER); index++) {
      char c = source.charAt(index);
      open += c == closer ? -1 : c == opener ? 1 : 0;
      if (open == 0) {
        return index + 1;
      }
    }
    return start;
  }

  private boolean isLetter(int index) {
    return index >= 0 && index < end && Character.isLetter(source.charAt(index));
  }

  private void opaque(int start, int after) {
    if (after > start) {
      substitute(start, after, OPAQUE);
    }
  }

  private void substitute(int start, int after, String reading) {
    out.text(plain, start);
    out.substitute(start, after, reading);
    plain = after;
  }
}

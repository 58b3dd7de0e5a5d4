package dev.oiko.markup.scan;

import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Escaping;
import dev.oiko.text.Prose;

/** The backslash escapes that JSON, YAML, TOML, gettext and their like have from C. */
public final class Backslashes {
  /** For a string in double quotes. */
  public static final Escaping IN_QUOTES = Escaping.backslashBefore("\\\"");

  private Backslashes() {}

  /** The offset of the first {@code quote} that no backslash escapes, or else {@code end}. */
  public static int closer(String source, char quote, int start, int end) {
    int index = start;
    while (index < end && source.charAt(index) != quote) {
      index += source.charAt(index) == '\\' ? 2 : 1;
    }
    return Math.min(index, end);
  }

  /** Adds a range of the source to the text, with each escape as what it stands for. */
  public static EmbeddedText decode(String source, int start, int end, EmbeddedText text) {
    for (int index = start; index < end; ) {
      if (source.charAt(index) == '\\' && index + 1 < end) {
        index = decodeEscape(source, index, end, text);
      } else {
        text.copy(index, ++index);
      }
    }
    return text;
  }

  /** Adds the escape at {@code start}, and returns its end. */
  public static int decodeEscape(String source, int start, int end, EmbeddedText text) {
    char c = source.charAt(start + 1);
    int after = start + 2;
    if (c == '\n' || c == '\r') {
      // The text goes on after the next line's indent.
      after += source.startsWith("\r\n", start + 1) ? 1 : 0;
      while (after < end && (source.charAt(after) == ' ' || source.charAt(after) == '\t')) {
        after++;
      }
      return after;
    }
    int digits = c == 'x' ? 2 : c == 'u' || c == 'U' ? 4 : 0;
    if (c == 'U'
        && source.startsWith("000", after)
        && Placeholders.hex(source, after, 8, end) >= 0) {
      digits = 8;
    }
    int code = digits == 0 ? -1 : Placeholders.hex(source, after, digits, end);
    if (code >= 0) {
      after += digits;
      text.add(code > Character.MAX_VALUE ? Prose.OPAQUE : (char) code, start, after);
    } else {
      text.add(reading(c), start, after);
    }
    return after;
  }

  private static char reading(char escaped) {
    return switch (escaped) {
      case 'n' -> '\n';
      case 't', 'r', 'f', '_' -> ' ';
      default -> Character.isLetterOrDigit(escaped) ? Prose.OPAQUE : escaped;
    };
  }
}

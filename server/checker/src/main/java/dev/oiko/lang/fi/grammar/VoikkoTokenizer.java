package dev.oiko.lang.fi.grammar;

import dev.oiko.lang.fi.grammar.VoikkoToken.Kind;
import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.text.Prose;
import java.util.ArrayList;
import java.util.List;

/** Cuts prose into Voikko's tokens. Inline code counts as a word of which nothing is known. */
final class VoikkoTokenizer {
  /** In Finnish, the same mark opens and closes a quotation. */
  static final String QUOTES = "\"»”";

  private static final String PUNCTUATION = ".,;-!?:'()[]{}/&\u2010\u2011’–—“…" + QUOTES;
  private static final String HYPHENS = "-\u2010\u2011";
  private static final String IN_EMAIL = "@#$%*+=^_`|~!&'-/?{}.";
  private static final int MAX_EMAIL_LENGTH = 254;

  private final String text;

  private VoikkoTokenizer(String text) {
    this.text = text;
  }

  static List<VoikkoToken> read(String text) {
    VoikkoTokenizer reader = new VoikkoTokenizer(text);
    List<VoikkoToken> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); at = tokens.get(tokens.size() - 1).end()) {
      tokens.add(reader.tokenAt(at));
    }
    return tokens;
  }

  private VoikkoToken tokenAt(int start) {
    Kind kind = kindAt(start);
    int end =
        start + (text.startsWith("...", start) ? 3 : Character.charCount(text.codePointAt(start)));
    if (kind == Kind.WORD) {
      end = wordEnd(start);
    } else if (isOneOf(start, HYPHENS) && wordEnd(end) > end) {
      kind = Kind.WORD;
      end = wordEnd(end);
    }
    return new VoikkoToken(kind, start, text.substring(start, end));
  }

  /** The end of the text counts as a space. */
  private Kind kindAt(int at) {
    if (at >= text.length() || text.charAt(at) == ' ') {
      return Kind.SPACE;
    }
    return isLetter(at) || isDigit(at)
        ? Kind.WORD
        : isOneOf(at, PUNCTUATION) ? Kind.PUNCTUATION : Kind.UNKNOWN;
  }

  private int wordEnd(int start) {
    int address = Math.max(urlEnd(start), emailEnd(start));
    if (address > start) {
      return address;
    }
    boolean hasLetter = false;
    boolean inNumber = false;
    for (int at = start; ; at++) {
      if (kindAt(at) == Kind.WORD) {
        hasLetter |= isLetter(at);
        inNumber = isDigit(at);
      } else if (isOneOf(at, HYPHENS) && kindAt(at + 1) != Kind.WORD) {
        return kindAt(at + 1) != Kind.PUNCTUATION || isOneOf(at + 1, "," + QUOTES) ? at + 1 : at;
      } else if (!isOneOf(at, HYPHENS)
          && !(isOneOf(at, "'’:.") && isLetter(at + 1))
          && !(isDigit(at + 1)
              && ((isOneOf(at, ".") && !hasLetter) || (isOneOf(at, ",") && inNumber)))) {
        return at;
      }
    }
  }

  private int urlEnd(int start) {
    if (text.length() - start < 12
        || !(text.startsWith("http://", start) || text.startsWith("https://", start))) {
      return start;
    }
    int end = start;
    while (kindAt(end) != Kind.SPACE
        && !isLastDot(end)
        && (kindAt(end) != Kind.UNKNOWN || isOneOf(end, "=#%"))) {
      end++;
    }
    return end;
  }

  private int emailEnd(int start) {
    int end = start;
    while (end - start < MAX_EMAIL_LENGTH
        && (kindAt(end) == Kind.WORD || isOneOf(end, IN_EMAIL))
        && !isLastDot(end)) {
      end++;
    }
    String run = text.substring(start, end);
    int sign = run.indexOf('@');
    return sign >= 0
            && sign == run.lastIndexOf('@')
            && run.indexOf('.', sign) > 0
            && text.length() - start >= 6
        ? end
        : start;
  }

  private boolean isLastDot(int at) {
    return isOneOf(at, ".") && kindAt(at + 1) == Kind.SPACE;
  }

  private boolean isOneOf(int at, String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private boolean isDigit(int at) {
    return at < text.length() && Letters.isDigit(text.charAt(at));
  }

  private boolean isLetter(int at) {
    char c = at < text.length() ? text.charAt(at) : ' ';
    return c == Prose.OPAQUE
        || (Character.isLetter(c)
            && ((c < 0x2B0 && (c < 0x80 || c >= 0xC0))
                || (c >= 0x400 && c < 0x528)
                || (c >= 0xFB00 && c <= 0xFB04)));
  }
}

package dev.oiko.text;

import dev.oiko.text.Tokens.Kind;

/**
 * Cuts prose into tokens.
 *
 * <p>The text is first cut into <em>pieces</em>: runs of letters, digits and the signs that hold
 * addresses, paths and identifiers together. A piece loses the punctuation at its ends. What is
 * left is a word if it has only letters, apostrophes and hyphens, and is opaque otherwise. {@link
 * JoinedWords} tells the exceptions. Chinese and Japanese are opaque, so the words within them
 * stand alone.
 */
public final class Tokenizer {
  private static final String GLUE = "-'’._/\\:@=#$%&+*~^|<>{}" + Prose.OPAQUE;
  private static final String OPENERS = "'’*~+|>";
  private static final String CLOSERS = "'’*~.:-|";

  /** Addresses hold these too, but not at their end. */
  private static final String AFTER_ADDRESS = ".,;:!?)]}>'\"’”»*";

  private final String text;
  private final Tokens tokens;

  private Tokenizer(String text) {
    this.text = text;
    this.tokens = new Tokens(text);
  }

  /** The tokens of a text whose only white space is U+0020, such as that of a {@link Prose}. */
  public static Tokens tokenize(String text) {
    Tokenizer tokenizer = new Tokenizer(text);
    for (int index = 0; index < text.length(); ) {
      index = text.charAt(index) == ' ' ? index + 1 : tokenizer.readFrom(index);
    }
    return tokenizer.tokens;
  }

  /** Reads one piece or one mark of punctuation, and returns its end. */
  private int readFrom(int start) {
    int end = start;
    while (end < text.length() && isAsciiLetter(text.charAt(end))) {
      end++;
    }
    if (end > start && followsBracketedStart(start)) {
      tokens.add(Kind.OPAQUE, start, end);
      return end;
    }
    if (end == text.length() || text.charAt(end) == ' ') {
      tokens.add(Kind.WORD, start, end);
      return end;
    }
    if (end == start && partsWords(start)) {
      while (end < text.length() && (partsWords(end) || isHangul(text.charAt(end)))) {
        end += Character.charCount(text.codePointAt(end));
      }
      tokens.add(Kind.OPAQUE, start, end);
      return end;
    }
    end = pieceEnd(end, start);
    if (end == start) {
      end = start + Character.charCount(text.codePointAt(start));
      tokens.add(Kind.PUNCTUATION, start, end);
    } else if (isAddress(start, end)) {
      end = addressEnd(start);
      tokens.add(Kind.OPAQUE, start, end);
    } else if (isCall(end)) {
      end = callEnd(end);
      tokens.add(Kind.OPAQUE, start, end);
    } else {
      readPiece(start, end);
    }
    return end;
  }

  /** Whether the start of the word is in brackets, as in "(p)artition" or "[y]es". */
  private boolean followsBracketedStart(int start) {
    return start >= 3
        && ")]".indexOf(text.charAt(start - 1)) >= 0
        && "([".indexOf(text.charAt(start - 3)) >= 0;
  }

  private int pieceEnd(int from, int start) {
    int end = from;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      if ((!isLetter(c) && !Character.isDigit(c) && GLUE.indexOf(c) < 0) || partsWords(end)) {
        break;
      } else if (isDashOrEllipsis(end, start)) {
        // The rest of the run is punctuation, and the word after it a piece of its own.
        while (end < text.length() && text.charAt(end) == c) {
          end++;
        }
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  private boolean isDashOrEllipsis(int index, int start) {
    return (text.startsWith("--", index) && index > start && isLetter(text.charAt(index - 1)))
        || (text.startsWith("...", index) && (index == start || text.charAt(index - 1) != '/'));
  }

  private boolean isAddress(int start, int end) {
    for (int index = start; index < end; index++) {
      boolean hostAndPath =
          text.charAt(index) == '/' && end < text.length() && text.charAt(end) == '?';
      if (hostAndPath || text.startsWith("://", index)) {
        return index > start && (!hostAndPath || contains('.', start, index));
      }
    }
    return text.startsWith("www.", start) || text.startsWith("mailto:", start);
  }

  private int addressEnd(int start) {
    int end = text.indexOf(' ', start);
    end = end < 0 ? text.length() : end;
    while (end > start + 1 && AFTER_ADDRESS.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  /** Whether the piece is followed as in {@code open(path)} or {@code argv[]}, not "file(s)". */
  private boolean isCall(int end) {
    return Character.isLetterOrDigit(text.charAt(end - 1))
        && ((text.startsWith("(", end) && !text.startsWith("(s)", end))
            || text.startsWith("[]", end));
  }

  private int callEnd(int bracket) {
    int end = bracket + 1;
    while (end < text.length()
        && text.charAt(end) != ' '
        && ")]".indexOf(text.charAt(end - 1)) < 0) {
      end++;
    }
    return end;
  }

  private void readPiece(int pieceStart, int pieceEnd) {
    int start = pieceStart;
    int end = pieceEnd;
    while (start < end && OPENERS.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && CLOSERS.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    while (end - start > 2 && text.charAt(start) == '_' && text.charAt(end - 1) == '_') {
      if (text.charAt(start + 1) == '_') {
        break; // Not _emphasis_ but __init__.
      }
      start++;
      end--;
    }
    punctuation(pieceStart, start);
    readCore(start, end);
    punctuation(end, pieceEnd);
  }

  private void readCore(int start, int end) {
    if (end - start <= 1 && (start == end || GLUE.indexOf(text.charAt(start)) >= 0)) {
      if (start < end) {
        tokens.add(text.charAt(start) == Prose.OPAQUE ? Kind.OPAQUE : Kind.PUNCTUATION, start, end);
      }
    } else if (isWord(text, start, end)) {
      boolean isProse =
          !contains('-', start, end)
              || JoinedWords.isHyphenatedWord(text.substring(start, end), wordBefore(start));
      tokens.add(isProse ? Kind.WORD : Kind.OPAQUE, start, end);
    } else if (contains('/', start, end)
        && JoinedWords.areAlternatives(text.substring(start, end), wordBefore(start))) {
      readParts('/', start, end);
    } else if (contains('-', start, end)
        && JoinedWords.isCompound(text.substring(start, end), wordBefore(start))) {
      readParts('-', start, end);
    } else {
      tokens.add(Kind.OPAQUE, start, end);
    }
  }

  /** The word that only a space parts from the offset; empty if there is none. */
  private String wordBefore(int start) {
    int last = tokens.size() - 1;
    return tokens.isWord(last) && tokens.end(last) == start - 1 ? tokens.text(last) : "";
  }

  private void readParts(char joint, int start, int end) {
    for (int part = start, partEnd; part < end; part = partEnd + 1) {
      partEnd = indexOf(joint, part, end);
      tokens.add(isWord(text, part, partEnd) ? Kind.WORD : Kind.OPAQUE, part, partEnd);
      punctuation(partEnd, Math.min(partEnd + 1, end));
    }
  }

  /** Whether the range has only letters, with single hyphens and apostrophes between them. */
  static boolean isWord(String text, int start, int end) {
    boolean afterLetter = false;
    for (int index = start; index < end; ) {
      int c = text.codePointAt(index);
      if (!isLetter(c) && !(afterLetter && (c == '-' || Apostrophes.is(c)))) {
        return false;
      }
      afterLetter = isLetter(c);
      index += Character.charCount(c);
    }
    return afterLetter;
  }

  private void punctuation(int start, int end) {
    for (int index = start; index < end; index++) {
      tokens.add(Kind.PUNCTUATION, index, index + 1);
    }
  }

  private boolean contains(char c, int start, int end) {
    return indexOf(c, start, end) < end;
  }

  /** The first {@code c} in the range, or its end. */
  private int indexOf(char c, int start, int end) {
    int index = start;
    while (index < end && text.charAt(index) != c) {
      index++;
    }
    return index;
  }

  private static boolean isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /**
   * Whether a script starts there that ends a Latin word without a space, as a Korean ending does.
   */
  private boolean partsWords(int index) {
    int c = text.codePointAt(index);
    return isUnspaced(c) || (isHangul(c) && index > 0 && isAsciiLetter(text.charAt(index - 1)));
  }

  private static boolean isHangul(int c) {
    return c >= 0xAC00 && c <= 0xD7A3;
  }

  /** Whether it is a letter of Chinese or Japanese, which put no space around a foreign word. */
  private static boolean isUnspaced(int c) {
    boolean isKana = (c >= 0x3005 && c <= 0x30FF) || (c >= 0xFF66 && c <= 0xFF9F);
    return c >= 0x3005 && (isKana ? Character.isLetter(c) : Character.isIdeographic(c));
  }

  private static boolean isLetter(int c) {
    int type = Character.getType(c);
    boolean variationSelector = c >= 0xFE00 && c <= 0xFE0F;
    return Character.isLetter(c)
        || (type == Character.NON_SPACING_MARK && !variationSelector)
        || type == Character.COMBINING_SPACING_MARK;
  }
}

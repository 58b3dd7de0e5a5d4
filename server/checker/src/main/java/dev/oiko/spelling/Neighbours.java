package dev.oiko.spelling;

import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Tokens;

/** The tokens on each side of a word: a word in lower case, {@link #BREAK} or {@link #CODE}. */
public record Neighbours(String before, String after) {
  /** Punctuation, or an end of the block. */
  public static final String BREAK = "<b>";

  /** An opaque token. */
  public static final String CODE = "<c>";

  /** For a word without a text around it. */
  public static final Neighbours NONE = new Neighbours("", "");

  /** The neighbours of a token, or of the part of it from {@code start} to {@code end}. */
  public static Neighbours of(Tokens tokens, int token, int start, int end) {
    String before =
        start > tokens.start(token)
            ? tokens.prose().substring(tokens.start(token), start - 1)
            : name(tokens, token - 1);
    String after =
        end < tokens.end(token)
            ? tokens.prose().substring(end + 1, tokens.end(token))
            : name(tokens, token + 1);
    int hyphen = after.indexOf('-');
    return new Neighbours(
        fold(before.substring(before.lastIndexOf('-') + 1)),
        fold(hyphen < 0 ? after : after.substring(0, hyphen)));
  }

  private static String name(Tokens tokens, int token) {
    if (tokens.isWord(token)) {
      return tokens.text(token);
    }
    return token >= 0 && token < tokens.size() && tokens.kind(token) == Tokens.Kind.OPAQUE
        ? CODE
        : BREAK;
  }

  private static String fold(String word) {
    return Casing.lower(Apostrophes.straighten(word));
  }
}

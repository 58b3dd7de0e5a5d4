package dev.oiko.spelling;

import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.util.stream.IntStream;

/**
 * Where a word stands: the range {@code start} to {@code end} of a block, which is all of a token
 * or a part of it between hyphens.
 */
public record Place(Prose prose, Tokens tokens, int token, int start, int end) {
  private static final String OPENING_QUOTES = "\"'“‘«„";
  private static final String CLOSING_QUOTES = "\"'”’»“";
  private static final String OPENERS = OPENING_QUOTES + "([*_";
  private static final String SENTENCE_ENDS = ".!?:•-–—";
  private static final int MAX_BYLINE_WORDS = 3;

  /** The place of a whole token. */
  public static Place of(Prose prose, Tokens tokens, int token) {
    return new Place(prose, tokens, token, tokens.start(token), tokens.end(token));
  }

  public Neighbours neighbours() {
    return Neighbours.of(tokens, token, start, end);
  }

  /** The character at an index of the block; a space beyond its ends. */
  public char charAt(int index) {
    return index < 0 || index >= prose.text().length() ? ' ' : prose.text().charAt(index);
  }

  /** Whether a hyphen or a slash ties it to something else. */
  public boolean isJoined() {
    return "-/".indexOf(charAt(start - 1)) >= 0 || "-/".indexOf(charAt(end)) >= 0;
  }

  /** Whether it is alone between quotation marks. */
  public boolean isQuoted() {
    int after = ".,".indexOf(charAt(end)) >= 0 ? end + 1 : end;
    return OPENING_QUOTES.indexOf(charAt(start - 1)) >= 0
        && CLOSING_QUOTES.indexOf(charAt(after)) >= 0;
  }

  /** Whether it is among a few words in the brackets that end its block, as a byline is. */
  public boolean isInLastBrackets() {
    int last = tokens.size() - 1;
    return charAt(tokens.start(last)) == ')'
        && IntStream.range(Math.max(0, last - 1 - MAX_BYLINE_WORDS), token)
            .anyMatch(before -> charAt(tokens.start(before)) == '(');
  }

  /** Whether nothing but an end of a sentence, other than an initial's dot, comes before it. */
  public boolean opensSentence() {
    int before = start - 1;
    while (before >= 0 && (charAt(before) == ' ' || OPENERS.indexOf(charAt(before)) >= 0)) {
      before--;
    }
    boolean afterInitial =
        charAt(before) == '.'
            && before > 1
            && Character.isUpperCase(charAt(before - 1))
            && charAt(before - 2) == ' ';
    return before < 0 || (SENTENCE_ENDS.indexOf(charAt(before)) >= 0 && !afterInitial);
  }

  /**
   * Whether its capital may be the sentence's. Before another capital or a digit, it is likelier to
   * be a name's.
   */
  public boolean explainsCapital() {
    char next = charAt(end) == ' ' ? charAt(end + 1) : ' ';
    boolean pronoun = next == 'I' && " '".indexOf(charAt(end + 2)) >= 0;
    return opensSentence()
        && (pronoun || !(Character.isUpperCase(next) || Character.isDigit(next)));
  }
}

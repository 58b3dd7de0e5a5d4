package dev.oiko.spelling;

import dev.oiko.text.Casing;
import dev.oiko.text.Identifiers;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a word stands: the range {@code start} to {@code end} of a block, which is all of a token
 * or a part of it: between hyphens, or of a name.
 */
public record Place(Prose prose, Tokens tokens, int token, int start, int end) {
  private static final String OPENING_QUOTES = "\"'“‘«„";
  private static final String CLOSING_QUOTES = "\"'”’»“";
  private static final String OPENERS = OPENING_QUOTES + "([*_";
  private static final String SENTENCE_ENDS = ".!?:•-–—";
  private static final int MAX_BYLINE_WORDS = 3;
  private static final int MIN_NAME_LENGTH = 7;
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]+(\\(\\))?");

  /** The place of a whole token. */
  public static Place of(Prose prose, Tokens tokens, int token) {
    return new Place(prose, tokens, token, tokens.start(token), tokens.end(token));
  }

  /**
   * The words of a name that prose mentions without marking it as code, such as {@code readAll} or
   * {@code read_all()}. Any other token has none.
   */
  public static List<Place> partsOfName(Prose prose, Tokens tokens, int token) {
    if (tokens.end(token) - tokens.start(token) < MIN_NAME_LENGTH || !isName(tokens, token)) {
      return List.of();
    }
    List<Place> parts = new ArrayList<>();
    Identifiers.forEachWord(
        prose.text(),
        tokens.start(token),
        tokens.end(token),
        (start, end) -> parts.add(new Place(prose, tokens, token, start, end)));
    return parts.size() > 1 ? parts : List.of();
  }

  private static boolean isName(Tokens tokens, int token) {
    String text = tokens.text(token);
    return (tokens.kind(token) == Tokens.Kind.OPAQUE || Casing.of(text) == Casing.MIXED)
        && NAME.matcher(text).matches();
  }

  /** Whether it is a part of a name: in code, or in one that prose mentions. */
  public boolean isInName() {
    return prose.isIdentifier()
        || (end - start < tokens.end(token) - tokens.start(token) && isName(tokens, token));
  }

  /** Whether nobody asked to have it checked, so that only a plain typo is worth a finding. */
  public boolean isSkimmed() {
    return prose.isSkimmed() || (!prose.isIdentifier() && isInName());
  }

  public Neighbours neighbours() {
    return !prose.isIdentifier() && isInName()
        ? new Neighbours(Neighbours.CODE, Neighbours.CODE)
        : Neighbours.of(tokens, token, start, end);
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

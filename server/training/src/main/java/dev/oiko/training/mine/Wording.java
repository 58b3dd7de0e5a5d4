package dev.oiko.training.mine;

import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One version of a paragraph, as a row of tokens: words, and single other characters. */
final class Wording {
  private static final Pattern TOKEN = Pattern.compile("\\p{L}+(?:['’]\\p{L}+)*|\\S");

  /** Code spans, tags, the targets of links, and whatever looks like a path or an identifier. */
  private static final Pattern CODE =
      Pattern.compile(
          "(`+)[^`]+\\1|<[^<>]+>|\\{@[^}]+}|(?<=])\\([^)]+\\)"
              + "|(?<!\\S)\\S*?(?:[/\\\\=@$]|\\w[._(]\\w|\\p{Ll}\\p{Lu}|\\p{L}\\d|::)\\S*");

  private final String text;
  private final List<MatchResult> places;
  private final List<String> tokens;

  Wording(String text) {
    this.text = text;
    places = TOKEN.matcher(text).results().toList();
    tokens =
        places.stream().map(place -> Casing.lower(Apostrophes.straighten(place.group()))).toList();
  }

  static boolean isWord(String token) {
    return Character.isLetter(token.codePointAt(0));
  }

  String text() {
    return text;
  }

  /** In lower case, with straight apostrophes. */
  List<String> tokens() {
    return tokens;
  }

  List<String> wordsOutsideCode() {
    return new Wording(CODE.matcher(text).replaceAll(" "))
        .tokens.stream().filter(Wording::isWord).toList();
  }

  boolean isInCode(int token) {
    return CODE.matcher(text)
        .results()
        .anyMatch(code -> code.start() <= start(token) && start(token) < code.end());
  }

  /** In UTF-16 units. The token after the last starts at the end of the text. */
  int start(int token) {
    return token < places.size() ? places.get(token).start() : text.length();
  }

  /** In UTF-16 units. The token before the first ends at 0. */
  int end(int token) {
    return token < 0 ? 0 : places.get(token).end();
  }

  boolean hasSpaceAfter(int token) {
    return end(token) < start(token + 1);
  }
}

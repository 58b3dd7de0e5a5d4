package dev.oiko.markup.comments;

import java.util.Set;
import java.util.regex.Pattern;

/** Tells commented-out code from prose. */
final class CommentedOutCode {
  private static final int MAX_EXAMINED = 300;

  private static final Pattern INLINE_CODE =
      Pattern.compile(
          "`[^`]*+`|\\{@[^}]*+\\}?|<code>.*?</code>|\"[^\"]*+\"|&\\w++;|(?<=[a-z] |[%#$])\\{\\w++\\}");

  private static final Pattern SIGNS =
      Pattern.compile(
          "[;{}]\\s*+$|\\w\\(.*[,(:)]\\s*+$|^[\\w.$\\[\\]*&>-]++(?: [\\w$*&]++){0,2}+ ?[-+*/|&:]?=[^=]|[=!]==? |&&|\\|\\||=>|->\\w"
              + "|^(?:if|for|while|switch|elif|catch) ?\\(|^(?:if|for|while|elif|with|def|class) .*[\\[(_.=].*:\\s*+$|^[$>] ");

  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?:import|use|using|package|require|#? ?include) [\\w.:*{}<>\"'/, ]++;\\s*+$|import [\\w.]++(?: as \\w++)?\\s*+$"
              + "|from [\\w.]++ import |#\\s?(?:include|define|ifn?def|endif|pragma)\\b|(?:def|fn|func|function) \\w++\\("
              + "|(?:let|var|const|val) (?:mut )?\\w++(?::[^=]++)? ?=|return \\w++;?\\s*+$");

  /** Plain words in a row, which code seldom has. */
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?:^|\\s)(?:(?!(?:new|final|static|const|public|private|not|in|int|void) )[A-Za-z][a-z']*+,? ){3}[a-z]++(?![\\w(])");

  private static final Pattern PLAIN_WORD = Pattern.compile("\\(?[A-Za-z][a-z'-]++\\)?[,.:;]?");

  private static final Set<String> KEYWORDS =
      Set.of(
          ("if else for while in not and or is new return final static const public private protected"
                  + " int void char long unsigned struct class def let var await async throw throws"
                  + " extends implements import export default case type enum interface with as")
              .split(" ", -1));

  private CommentedOutCode() {}

  /** Whether there are twice as many plain words as other pieces, keywords and signs aside. */
  private static boolean isMostlyWords(String line) {
    if (line.matches("[\\w-]++:.*;\\s*+")) {
      return false;
    }
    int words = 0;
    int others = 0;
    for (String piece : line.strip().split(" ", -1)) {
      if (piece.endsWith("=") || piece.endsWith("{") || piece.equals("$") || piece.equals(">")) {
        return false;
      } else if (!piece.isEmpty() && !KEYWORDS.contains(piece)) {
        boolean isWord = PLAIN_WORD.matcher(piece).matches();
        words += isWord ? 1 : 0;
        others += isWord ? 0 : 1;
      }
    }
    return words >= 2 && words >= 2 * others;
  }

  static boolean looksLikeCode(String line) {
    String text = line.length() > MAX_EXAMINED ? line.substring(0, MAX_EXAMINED) : line;
    if (STATEMENT.matcher(text).lookingAt()) {
      return true;
    } else if (text.chars().noneMatch(c -> ";{}(=&|>$:".indexOf(c) >= 0)) {
      return false;
    }
    String bare = INLINE_CODE.matcher(text).replaceAll("x");
    return SIGNS.matcher(bare).find()
        && !PHRASE.matcher(bare).find()
        && !isMostlyWords(bare)
        && !bare.matches("[A-Za-z ,']++[;}]\\s*+");
  }
}

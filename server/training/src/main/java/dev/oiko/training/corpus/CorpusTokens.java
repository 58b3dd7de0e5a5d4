package dev.oiko.training.corpus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a paragraph of the corpus into words and the marks that stand for everything else. */
final class CorpusTokens {
  /** The start of a paragraph, or any punctuation. */
  static final String BREAK = "<b>";

  /** Code, a number, an address or a path. */
  static final String CODE = "<c>";

  private static final Pattern TOKEN =
      Pattern.compile("`[^`]*+`|[^\\s`,;!?\"“”‘()\\[\\]—–]++\\(?|\\S");
  private static final Pattern WORDS =
      Pattern.compile("'?([A-Za-z]++(?:['-][A-Za-z]++)*+)(['.:]*+)");

  private CorpusTokens() {}

  /** Words keep their case, and the parts of a hyphenated word are words. */
  static List<String> of(String paragraph) {
    List<String> tokens = new ArrayList<>(List.of(BREAK));
    for (Matcher token = TOKEN.matcher(paragraph.replace('’', '\'')); token.find(); ) {
      Matcher words = WORDS.matcher(token.group());
      if (words.matches()) {
        Collections.addAll(tokens, words.group(1).split("-", -1));
        if (!words.group(2).isEmpty()) {
          tokens.add(BREAK);
        }
      } else if (token.group().chars().anyMatch(Character::isLetterOrDigit)) {
        tokens.add(CODE);
        if (token.group().endsWith(".") || token.group().endsWith(":")) {
          tokens.add(BREAK);
        }
      } else {
        tokens.add(BREAK);
      }
    }
    tokens.add(BREAK);
    return tokens;
  }

  static boolean isWord(String token) {
    return token.charAt(0) != '<';
  }
}

package dev.oiko.lang.en.sentence;

import dev.oiko.text.Casing;
import dev.oiko.text.Tokens;
import java.util.Set;

/** Tells a letter that names a variable, by a use of it nearby that no pronoun could have. */
final class Variables {
  /** In tokens, on either side. */
  private static final int REACH = 150;

  private static final Set<String> BEFORE =
      words(
          "each every any given fixed some the an of for at index element variable integer counter"
              + " bit byte position row column node item step level entry = < > + [");

  private static final Set<String> AFTER =
      words("is isn't has does equals goes ranges runs denotes becomes = < > + ≤ ≥ ∈ ]");

  /** After these, the letter opens a clause as often: "for i have seen it". */
  private static final Set<String> OPENS_CLAUSE_TOO = words("for of at the some any");

  private static final Set<String> ENDS_PHRASE = words("in from to and or , . ; : )");

  private Variables() {}

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  static boolean isOne(Tokens tokens, int token) {
    String letter = tokens.text(token);
    int end = Math.min(tokens.size(), token + REACH);
    for (int at = Math.max(0, token - REACH); letter.length() == 1 && at < end; at++) {
      String text = tokens.text(at);
      if (text.equals(letter + "-th")
          || (text.equals(letter) && isUsedAsOne(textAt(tokens, at - 1), textAt(tokens, at + 1)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUsedAsOne(String before, String after) {
    return AFTER.contains(after)
        || (BEFORE.contains(before)
            && (!OPENS_CLAUSE_TOO.contains(before) || ENDS_PHRASE.contains(after)));
  }

  private static String textAt(Tokens tokens, int token) {
    return token < 0 || token >= tokens.size() ? "" : Casing.lower(tokens.text(token));
  }
}

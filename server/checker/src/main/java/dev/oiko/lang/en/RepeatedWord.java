package dev.oiko.lang.en;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.text.Casing;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * "the the". Only small words count: "had had" and "that that" are right, and so is "code code".
 */
final class RepeatedWord {
  private static final Set<String> NEVER_DOUBLED =
      Set.of(
          ("a an the and or but of to for with from by at as is are was were be been has have will would should"
                  + " could may must not if when which we they their its than into")
              .split(" ", -1));

  static final Rule RULE = new Rule("repeated-word", true, "A small word stands twice in a row.");

  private RepeatedWord() {}

  static List<Mistake> find(Tokens tokens) {
    List<Mistake> matches = new ArrayList<>();
    String prose = tokens.prose();
    for (int token = 0; token + 1 < tokens.size(); token++) {
      int length = tokens.end(token) - tokens.start(token);
      // The second must be in lower case: "a A record" is about the letter.
      if (tokens.end(token + 1) - tokens.start(token + 1) == length
          && prose.regionMatches(true, tokens.start(token), prose, tokens.start(token + 1), length)
          && NEVER_DOUBLED.contains(tokens.text(token + 1))
          && Casing.of(tokens.text(token)) != Casing.UPPER
          && !isDeliberate(tokens, token)) {
        String word = tokens.text(token);
        matches.add(
            new Mistake(
                RULE,
                tokens.start(token),
                tokens.end(++token),
                "“" + word + "” is repeated.",
                word));
      }
    }
    return matches;
  }

  /** As in "option A a user", "and/or or", "what it is is" and "referred to to". */
  private static boolean isDeliberate(Tokens tokens, int token) {
    String before = tokens.isWord(token - 1) ? tokens.text(token - 1) : "";
    return switch (tokens.text(token)) {
      case "A" -> !before.isEmpty();
      case "is" -> before.equals("it") || before.equals("this");
      case "to" ->
          Set.of("referred", "pointed", "written", "connected", "connect", "write", "refer")
              .contains(before);
      default -> tokens.prose().startsWith("/", tokens.start(token) - 1);
    };
  }
}

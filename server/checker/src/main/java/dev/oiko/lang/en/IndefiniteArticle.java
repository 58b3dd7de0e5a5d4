package dev.oiko.lang.en;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.spelling.Position;
import dev.oiko.text.Casing;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * "a apple", "an book": before words in lower case whose first sound is plain from their letters.
 */
final class IndefiniteArticle {
  private static final Pattern VOWEL_SOUND =
      Pattern.compile(
          "(?!eu|ew|one|once|ou[ij])[aeio][a-z]{2}|un(?!i|an|ar|u)[a-z]{2}|u[glmp][a-z]{2}|hour|honest|honou?r|heir");

  /** Names that are spelled out, such as "ssh" and "mtime", do not start with these. */
  private static final Pattern CONSONANT_SOUND =
      Pattern.compile(
          "(?:[bcdfgjklmnpqrstvwyz]|[bcfgps]l|[bcdfgpt]r|[cstw]h|s[cmpt]|str)[aeiou][a-z]{2}|use|usu|uni[qotv]");

  /** After these, "a" is a name or a variable: "a and b", "option a is". */
  private static final Set<String> AFTER_A_NAME =
      Set.of(
          "and", "are", "into", "onto", "over", "after", "again", "also", "equals", "instead",
          "unless", "until", "out", "off", "only", "ends", "exists");

  static final Rule RULE =
      new Rule("a-an", true, "“An” goes before a vowel sound, and “a” before any other.");

  private IndefiniteArticle() {}

  static List<Mistake> find(Tokens tokens) {
    List<Mistake> matches = new ArrayList<>();
    for (int token = 0; token + 1 < tokens.size(); token++) {
      if (tokens.end(token) - tokens.start(token) > 2
          || !tokens.isWord(token)
          || !tokens.isWord(token + 1)) {
        continue;
      }
      String article = tokens.text(token);
      String next = tokens.text(token + 1);
      boolean isA =
          article.equals("a")
              || (article.equals("A")
                  && Position.of(tokens.prose(), tokens.start(token), tokens.end(token))
                      .startsSentence());
      if ((!isA && !article.equals("an") && !article.equals("An"))
          || Casing.of(next) != Casing.LOWER) {
        continue;
      }
      if (isA
          ? VOWEL_SOUND.matcher(next).lookingAt() && !AFTER_A_NAME.contains(next)
          : CONSONANT_SOUND.matcher(next).lookingAt()) {
        String fix = isA ? article + "n" : article.substring(0, 1);
        String sound = isA ? "vowel" : "consonant";
        matches.add(
            new Mistake(
                RULE,
                tokens.start(token),
                tokens.end(token),
                "“"
                    + next
                    + "” starts with a "
                    + sound
                    + " sound, so it takes “"
                    + Casing.lower(fix)
                    + "”.",
                fix));
      }
    }
    return matches;
  }
}

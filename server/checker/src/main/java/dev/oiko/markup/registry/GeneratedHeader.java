package dev.oiko.markup.registry;

import dev.oiko.text.Casing;
import java.util.regex.Pattern;

/** Knows the notices by which the top of a file says that a program wrote it. */
public final class GeneratedHeader {
  /** A licence may come before the notice. */
  private static final int MAX_LINES = 40;

  private static final int MAX_LENGTH = 4000;

  private static final String GENERATED = "(?:(?:auto(?:matically)?|machine)[- ]?)?generated";

  /** The notice starts a sentence, and is about this file. Talk of other generated code is not. */
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?:^\\W*+|[.!:-] )(?:(?<=@)generated\\b|(?<=<)auto-?generated"
              + "|this (?:\\S++ ){0,2}?(?:file|code|source|module|document|page|header) (?:is|was|has been) (?:an? )?"
              + GENERATED
              + "|this is (?:an? )?"
              + GENERATED
              + " (?:file|code))"
              + "|^\\W*+(?:(?:code|file) )?"
              + "(?:(?:auto(?:matically)?|machine)[- ]?generated(?: (?:file|code))?(?:\\W*+$| (?:by|from|with|using)\\b)"
              + "|generated (?:automatically|by|with|file\\W*+$|code\\W*+$))"
              + "|generated\\b.{0,120}\\b(?:do not|don't) (?:edit|modify)|(?:do not|don't) (?:edit|modify)\\b.{0,120}generated\\b");

  private GeneratedHeader() {}

  /** Whether the notice is in the first line, or in a comment before the first line of text. */
  public static boolean isIn(String text) {
    String head = Casing.lower(text.substring(0, Math.min(text.length(), MAX_LENGTH)));
    if (!head.contains("generated")) {
      return false;
    }
    String closer = "";
    boolean first = true;
    boolean runsOn = false;
    for (String line : head.lines().limit(MAX_LINES).map(String::strip).toList()) {
      boolean inComment = !closer.isEmpty() || (!line.isEmpty() && isMarker(line.charAt(0)));
      boolean forbidsEdits = line.contains("do not edit") || line.contains("do not modify");
      if ((inComment || (first && forbidsEdits))
          && NOTICE.matcher(runsOn ? "so " + line : line).find()) {
        // A heading such as "# Generated code" is not a notice.
        if (!line.matches("#++ (?:auto\\S*+ )?\\S*generated(?: code| files?)?")) {
          return true;
        }
      } else if (!inComment && !line.isEmpty() && !line.matches("(?:package|namespace) \\S++")) {
        return false;
      }
      first &= line.isEmpty();
      runsOn = line.matches(".* (?:this|the|an?|is|are|be|of|in)");
      closer = closer.isEmpty() ? closerOf(line) : line.contains(closer) ? "" : closer;
    }
    return false;
  }

  private static boolean isMarker(char c) {
    return "/#<*;%-.'\"({!".indexOf(c) >= 0;
  }

  /** What ends the comment that the line leaves open; empty if it leaves none. */
  private static String closerOf(String line) {
    String[] pairs = {"/*", "*/", "<!--", "-->", "\"\"\"", "\"\"\"", "---", "---"};
    for (int index = 0; index < pairs.length; index += 2) {
      boolean opens =
          index == pairs.length - 2 ? line.equals(pairs[index]) : line.startsWith(pairs[index]);
      if (opens && line.indexOf(pairs[index + 1], pairs[index].length()) < 0) {
        return pairs[index + 1];
      }
    }
    return "";
  }
}

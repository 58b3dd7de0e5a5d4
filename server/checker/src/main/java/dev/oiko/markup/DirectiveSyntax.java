package dev.oiko.markup;

import java.util.regex.Pattern;

/** What a directive looks like, in any format. */
public final class DirectiveSyntax {
  /** The tool's name, the directive's, and its arguments, up to the end of the line or comment. */
  public static final Pattern PATTERN =
      Pattern.compile(
          "\\b(oiko|(?i:cspell|spell-?checker))::? ?([A-Za-z][A-Za-z-]*+)(.*?)(?=-->|\\*/|$)",
          Pattern.MULTILINE | Pattern.UNIX_LINES);

  private DirectiveSyntax() {}

  /** Whether the line has a directive, with nothing but punctuation before it. */
  public static boolean isDirective(String line) {
    int start = 0;
    while (start < line.length()
        && !Character.isLetter(line.charAt(start))
        && line.charAt(start) != '`') {
      start++;
    }
    return line.indexOf(':') > 0 && PATTERN.matcher(line).region(start, line.length()).lookingAt();
  }
}

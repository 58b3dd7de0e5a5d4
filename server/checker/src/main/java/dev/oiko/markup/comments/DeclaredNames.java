package dev.oiko.markup.comments;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * In Go, a doc comment starts with the name that it documents, which is then no word of English.
 */
final class DeclaredNames {
  /** A name, and then the verb whose subject it is. */
  private static final Pattern OPENING =
      Pattern.compile("[ \t]*+(\\p{L}++) (?:[a-z]+s|can|may|must|should|will)\\b");

  /** A declaration; or an exported field, method or constant, which has no keyword. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "\\s*+(?:(?:func(?: \\([^()]*+\\))?|type|var|const) |(?=\\p{Lu}))(\\p{L}++)\\b");

  private DeclaredNames() {}

  /**
   * Where the declared name ends in a comment whose markers are blanked out; -1 if the comment does
   * not start with it.
   */
  static int endIn(String source, int commentStart, int commentEnd) {
    Matcher opening = OPENING.matcher(source).region(commentStart, commentEnd);
    Matcher declaration = DECLARATION.matcher(source).region(commentEnd, source.length());
    return opening.lookingAt()
            && declaration.lookingAt()
            && opening.group(1).equals(declaration.group(1))
        ? opening.end(1)
        : -1;
  }
}

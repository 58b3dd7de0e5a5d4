package dev.oiko.markup.comments;

import dev.oiko.markup.Line;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The type annotations of Lua's language server, such as {@code ---@field name type prose}. */
final class LuaAnnotations {
  /** A tag, and the name after it if it takes one. A bar goes on with the types of an alias. */
  private static final Pattern BEFORE_TYPE =
      Pattern.compile(
          "@field\\s++(?:(?:public|private|protected|package)\\s++)?(?:\\[[^\\]]*+\\]|\\S++)"
              + "|@(?:param|alias)\\s++\\S++|@(?:return|type|vararg)(?=\\s)|\\|[>+]?");

  /** After these, the whole line is names and types. */
  private static final Pattern WITHOUT_PROSE =
      Pattern.compile(
          "@(?:class|enum|generic|overload|operator|cast|as|diagnostic|meta|module|source)\\b");

  /** What a function returns may have a name. */
  private static final Pattern RETURNED_NAME =
      Pattern.compile("\\s++[a-z_]\\w*+(?=\\s*+$|\\s++[#A-Z-]|,)");

  /** LDoc has the type first, and needs only two dashes. */
  private static final Pattern LDOC =
      Pattern.compile("@t(?:param|field)\\S*+\\s++\\S++\\s++\\S++|@treturn\\S*+\\s++\\S++");

  private static final Pattern BEFORE_PROSE = Pattern.compile("\\s*+(?:#|--|@)?");

  private LuaAnnotations() {}

  /** How much of a comment's line, from its first word on, is an annotation; 0 if none. */
  static int length(String source, Line content) {
    int marker = content.start();
    while (marker > 0 && " |".indexOf(source.charAt(marker - 1)) >= 0) {
      marker--;
    }
    Matcher typed = content.opening(LDOC);
    if (typed != null) {
      return typed.end();
    } else if (!source.startsWith("---", marker - 3)) {
      return 0;
    } else if (content.opensWith(WITHOUT_PROSE)) {
      return content.text().length();
    }
    Matcher head = content.opening(BEFORE_TYPE);
    if (head == null && source.substring(marker, content.start()).indexOf('|') < 0) {
      return 0;
    }
    String text = content.text();
    int end = typeEnd(text, head == null ? 0 : head.end());
    Matcher name = text.startsWith("@return") ? content.after(end).opening(RETURNED_NAME) : null;
    end += name == null ? 0 : name.end();
    Matcher marks = content.after(end).opening(BEFORE_PROSE);
    return end + (marks == null ? 0 : marks.end());
  }

  /** A type ends at a space that is in no brackets or quotes, and beside no bar, comma or colon. */
  private static int typeEnd(String text, int start) {
    int open = 0;
    char quote = 0;
    char last = '|';
    for (int index = start; index < text.length(); index++) {
      char c = text.charAt(index);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c > ' '
          && c != '|'
          && open <= 0
          && "|,:".indexOf(last) < 0
          && text.charAt(index - 1) <= ' ') {
        return index - 1;
      } else if ("\"'`".indexOf(c) >= 0) {
        quote = c;
      } else {
        open += "([{<".indexOf(c) >= 0 ? 1 : ")]}>".indexOf(c) >= 0 ? -1 : 0;
      }
      last = c > ' ' ? c : last;
    }
    return text.length();
  }
}

package dev.oiko.settings.foreign;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Translates the regular expressions of JavaScript, Python and Rust to Java's. */
final class RegexDialects {
  private static final Pattern LITERAL =
      Pattern.compile("\\s*+/(.*)/([dgimsuvxy]*+)\\s*+", Pattern.DOTALL);
  private static final Pattern COUNT = Pattern.compile("\\{\\d++(?:,\\d*+)?}");
  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:([a-z]++):]");
  private static final Pattern GROUP_NAME =
      Pattern.compile("(\\(\\?|\\\\k)P?<(\\w++)>|\\(\\?P=(\\w++)\\)");
  private static final Pattern FLAGS = Pattern.compile("\\(\\?[a-zA-Z-]++[:)]");

  private RegexDialects() {}

  /** As cspell reads one: {@code /source/flags}, or a bare source that ignores case. */
  static Pattern ofCspell(String text) {
    Matcher literal = LITERAL.matcher(text);
    boolean hasFlags = literal.matches();
    String flags = hasFlags ? literal.group(2).replaceAll("[^imsx]", "") : "im";
    String source = (hasFlags ? literal.group(1) : text.strip()).replace("[^]", "[\\s\\S]");
    return Pattern.compile("(?u" + flags + ")" + translate(source, false));
  }

  static Pattern ofPython(String source) {
    return Pattern.compile(translate(source, false), Pattern.UNICODE_CHARACTER_CLASS);
  }

  static Pattern ofRust(String source) {
    return Pattern.compile(translate(source, true), Pattern.UNICODE_CHARACTER_CLASS);
  }

  /** Only in Rust, as in Java, can a class hold another. */
  private static String translate(String source, boolean classesNest) {
    StringBuilder java = new StringBuilder();
    int depth = 0;
    for (int at = 0; at < source.length(); ) {
      char c = source.charAt(at);
      int end = at + 1;
      String part = String.valueOf(c);
      Matcher match;
      if (depth == 0 && (match = opening(GROUP_NAME, source, at)) != null) {
        end = match.end();
        // Java allows no underscore in a name.
        part =
            (match.group(3) != null
                        ? "\\k<" + match.group(3)
                        : match.group(1) + "<" + match.group(2))
                    .replace("_", "0")
                + ">";
      } else if (c == '\\') {
        boolean hasBraces =
            source.startsWith("{", at + 2) && "pPxu".indexOf(source.charAt(at + 1)) >= 0;
        end =
            Math.min(
                source.length(), Math.max(at + 2, hasBraces ? source.indexOf('}', at) + 1 : 0));
        part = source.substring(at, end).replace("\\u{", "\\x{");
      } else if (depth > 0 && classesNest && (match = opening(POSIX_CLASS, source, at)) != null) {
        end = match.end();
        part = match.group(1).equals("word") ? "\\w" : "\\p{Is" + match.group(1) + "}";
      } else if (depth > 0 && !classesNest && (c == '[' || c == '&')) {
        part = "\\" + c;
      } else if (depth == 0 && (match = opening(FLAGS, source, at)) != null) {
        end = match.end();
        // Rust's flag for CRLF asks for what Java does anyway.
        part = match.group().replace("R", "").replace("(?)", "");
      } else if (c == '{' && opening(COUNT, source, at) == null) {
        part = "\\{";
      } else {
        depth += c == '[' ? 1 : c == ']' && depth > 0 ? -1 : 0;
      }
      java.append(part);
      at = end;
    }
    return java.toString();
  }

  private static @Nullable Matcher opening(Pattern pattern, String text, int at) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? matcher : null;
  }
}

package dev.oiko.markup.source;

import static dev.oiko.markup.source.Delimiter.Kind.COMMENT;
import static dev.oiko.markup.source.Delimiter.Kind.DOCSTRING;
import static dev.oiko.markup.source.Delimiter.Kind.LITERAL;
import static dev.oiko.markup.source.Delimiter.Kind.STRING;
import static dev.oiko.markup.source.Delimiter.Trait.ESCAPES;
import static dev.oiko.markup.source.Delimiter.Trait.INTERPOLATES;
import static dev.oiko.markup.source.Delimiter.Trait.MULTILINE;
import static dev.oiko.markup.source.Delimiter.Trait.NESTS;
import static dev.oiko.markup.source.Delimiter.Trait.PATTERN_CLOSER;
import static dev.oiko.markup.source.Delimiter.block;
import static dev.oiko.markup.source.Delimiter.line;
import static dev.oiko.markup.source.Delimiter.literal;
import static dev.oiko.markup.source.Delimiter.nested;
import static dev.oiko.markup.source.Delimiter.quoted;

import dev.oiko.markup.CommentStyle;
import java.util.List;
import java.util.regex.Matcher;

/** The delimiters that the table of languages is written in, by the names that it uses. */
final class Delimiters {
  private static final String THREE = "\"\"\"";

  /** Where a slash starts a regular expression, since no value stands before it. */
  private static final String NO_VALUE_BEFORE =
      "(?<=(?:^|[(,=:\\[!&|?{};~]|=>|\\b(?:return|case|if|when|unless|split|and|or))[ \\t]{0,24})";

  private static final String REGEX_BODY =
      "(?:[^/\\\\\\[\\r\\n]++|\\\\.|\\[(?:[^\\]\\\\\\r\\n]++|\\\\.){0,200}+\\]){1,500}+";

  private Delimiters() {}

  static Delimiter named(String name) {
    return switch (name) {
      case "//" -> line("/", "//[/!<]*+");
      case "#" -> line("#", "#++[':|]?");
      case "_#" -> line("#", "(?<!\\S)#++");
      case "#!attr" -> line("#", "#(?!\\[)");
      case "--" -> line("-", "--++(?: ?[|^])?(?![>*+<$])");
      case ";" -> line(";", ";++");
      case "_;" -> line(";", "(?<!\\S);++");
      case "%" -> line("%", "%++");
      case "!" -> line("!", "!++[<>]?");
      case "'comment" -> line("'", "'++");
      case "\"comment" -> line("\"", "(?<=^[ \\t]{0,40})\"");
      case "rem" -> line("Rr:@", "(?i)(?<=^[ \\t]{0,40})(?:@?rem\\b|::)");
      case "/*" -> block("/*", "*/");
      case "/*+" -> nested("/*", "*/");
      case "/+" -> nested("/+", "+/");
      case "(*" ->
          Delimiter.of(COMMENT, "(", "\\(\\*(?!\\))", "*)", MULTILINE, NESTS).followedBy("*");
      case "{" -> Delimiter.of(COMMENT, "{", "\\{(?!\\$)", "}", MULTILINE);
      case "{-" -> Delimiter.of(COMMENT, "{", "\\{-(?!#)", "-}", MULTILINE, NESTS);
      case "#=" -> nested("#=", "=#");
      case "#[" -> nested("#[", "]#");
      case "#|" -> nested("#|", "|#");
      case "<#" -> block("<#", "#>");
      case "%{" -> block("%{", "%}");
      case "<!--" -> block("<!--", "-->");
      case "--[[" ->
          Delimiter.of(COMMENT, "-", "--\\[(=*+)\\[", m -> "]" + m.group(1) + "]", MULTILINE);
      case "#[[" ->
          Delimiter.of(COMMENT, "#", "#\\[(=*+)\\[", m -> "]" + m.group(1) + "]", MULTILINE);
      case "=begin" -> Delimiter.of(COMMENT, "=", "^=begin", "^=end", MULTILINE, PATTERN_CLOSER);
      case "pod" -> Delimiter.of(COMMENT, "=", "^(?==[a-z])", "^=cut", MULTILINE, PATTERN_CLOSER);
      case "docstring" ->
          Delimiter.of(
                  DOCSTRING,
                  "\"'rRuU",
                  "(?<=^[ \\t]{0,80})[rRuU]?(\"\"\"|''')",
                  m -> m.group(1),
                  MULTILINE,
                  ESCAPES)
              .followedBy("\"'");
      case "@doc" ->
          Delimiter.of(
              DOCSTRING,
              "@",
              "@(?:module|type)?doc (?:~[sS])?(\"\"\"|\")",
              m -> m.group(1),
              MULTILINE,
              ESCAPES);
      case "(def" ->
          Delimiter.of(
                  DOCSTRING,
                  "(",
                  "\\((?:cl-)?def(?:un|macro|n-?|subst|generic)\\s++\\S++\\s++(?:\\([^()]{0,300}+\\)\\s++)?\"",
                  "\"",
                  MULTILINE,
                  ESCAPES)
              .followedBy("cd");
      case "\"" -> quoted("\"", ESCAPES);
      case "'" -> quoted("'", ESCAPES);
      case "\"raw" -> quoted("\"");
      case "'raw" -> quoted("'");
      case "\"+" -> quoted("\"", ESCAPES, MULTILINE);
      case "'+" -> quoted("'", ESCAPES, MULTILINE);
      case "'raw+" -> quoted("'", MULTILINE);
      case "\"$" -> quoted("\"", ESCAPES, INTERPOLATES);
      case "\"$+" -> quoted("\"", ESCAPES, MULTILINE, INTERPOLATES);
      case "`" -> quoted("`", MULTILINE);
      case "`$" -> quoted("`", ESCAPES, MULTILINE, INTERPOLATES);
      case THREE -> quoted(THREE, ESCAPES, MULTILINE);
      case "\"\"\"raw" -> Delimiter.of(STRING, "\"", "\"{3,}+", Matcher::group, MULTILINE);
      case "'''" -> quoted("'''", ESCAPES, MULTILINE);
      case "''" ->
          Delimiter.of(STRING, "'", "(?<!\\w)''", "''(?![$'\\\\])", MULTILINE, PATTERN_CLOSER);
      case "_'" -> Delimiter.of(STRING, "'", "(?<![\\w)\\]}.'])'", "'");
      case "@\"" ->
          Delimiter.of(
              STRING, "@", "@\\$?\"", "(?:\\G|(?<!\"))(?:\"\")*+\"", MULTILINE, PATTERN_CLOSER);
      case "@'" ->
          Delimiter.of(
              STRING, "@", "@(['\"])$", m -> "^" + m.group(1) + "@", MULTILINE, PATTERN_CLOSER);
      case "r#\"" ->
          Delimiter.of(STRING, "r", "(?<![\\w&&[^bc]])r(#*+)\"", m -> "\"" + m.group(1), MULTILINE)
              .followedBy("#\"");
      case "r'" ->
          Delimiter.of(STRING, "r", "(?<!\\w)r(['\"])(?!\\1\\1)", m -> m.group(1))
              .followedBy("\"'");
      case "#\"" ->
          Delimiter.of(STRING, "#", "(#++)(\"\"\"|\")", m -> m.group(2) + m.group(1), MULTILINE);
      case "R\"(" ->
          Delimiter.of(
                  STRING,
                  "R",
                  "R\"([^\\s()\\\\]{0,16}+)\\(",
                  m -> ")" + m.group(1) + "\"",
                  MULTILINE)
              .followedBy("\"");
      case "[[" -> Delimiter.of(STRING, "[", "\\[(=*+)\\[", m -> "]" + m.group(1) + "]", MULTILINE);
      case "{|" ->
          Delimiter.of(STRING, "{", "\\{([a-z_]*+)\\|", m -> "|" + m.group(1) + "}", MULTILINE);
      case "\\\\" -> Delimiter.of(STRING, "\\", "\\\\\\\\", Delimiter.LINE_END);
      case "$$" -> Delimiter.of(LITERAL, "$", "\\$[A-Za-z_]++\\$", Matcher::group, MULTILINE);
      case "%q" ->
          Delimiter.of(
              LITERAL,
              "%qm~",
              "(?<![\\w)$@])(?:%[qQwWir]?|q[qwr]?|m|~[a-zA-Z])([({\\[])",
              m -> mirror(m.group(1)),
              MULTILINE,
              ESCAPES,
              NESTS);
      case "<<" ->
          Delimiter.of(
              STRING,
              "<",
              "(?<![<\\d] ?)<<<?[-~]? ?(?:(['\"])(\\w++)\\1|\\\\?([A-Z][A-Z_0-9]++|eof))",
              m -> "^[ \\t]*+" + (m.group(2) != null ? m.group(2) : m.group(3)) + "\\b",
              MULTILINE,
              PATTERN_CLOSER);
      case "char" -> literal("'", "'(?:\\\\.[^'\\s]{0,9}+|[^'\\\\\\r\\n])'");
      case "\\x" -> literal("\\", "\\\\.");
      case "?x" -> literal("?$", "(?<!\\w)(?:\\?\\\\?|\\$)[#;\"'`]");
      case "/regex/" -> literal("/", NO_VALUE_BEFORE + "/(?![/*])" + REGEX_BODY + "/");
      case "s///" ->
          literal(
                  "smty",
                  "(?<![\\w$@%])(?:(?:s|tr|y)([/#|!])(?:\\\\.|(?!\\1).){0,200}+\\1(?:\\\\.|(?!\\1).){0,200}+\\1|m([/#|!])(?:\\\\.|(?!\\2).){0,200}+\\2)")
              .followedBy("/#|!r");
      case "url(" -> literal("u", "url\\([^)\\r\\n]{0,100000}+\\)").followedBy("r");
      default -> throw new IllegalArgumentException("no delimiter is named " + name);
    };
  }

  /** How a language with those delimiters writes a comment: to the end of the line, if it can. */
  static CommentStyle commentStyle(List<String> names) {
    for (String name : names) {
      switch (name) {
        case "//", "#", "--", ";", "%", "!" -> {
          return new CommentStyle(name, "", CommentStyle.Place.ANYWHERE);
        }
        case "_#", "_;" -> {
          return new CommentStyle(name.substring(1), "", CommentStyle.Place.OWN_LINE);
        }
        case "'comment", "\"comment", "rem" -> {
          return new CommentStyle(name.replace("comment", ""), "", CommentStyle.Place.OWN_LINE);
        }
        default -> {}
      }
    }
    return names.contains("(*")
        ? new CommentStyle("(*", "*)", CommentStyle.Place.ANYWHERE)
        : new CommentStyle("/*", "*/", CommentStyle.Place.ANYWHERE);
  }

  private static String mirror(String bracket) {
    return Character.toString(")}]".charAt("({[".indexOf(bracket)));
  }
}

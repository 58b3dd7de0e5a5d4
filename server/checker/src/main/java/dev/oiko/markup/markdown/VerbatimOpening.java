package dev.oiko.markup.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line that opens a block which is not Markdown: maths, code in a template's tags or in a fence
 * of colons, or a comment of Obsidian.
 *
 * @param spansBlankLines whether it may hold blank lines; if not, it ends at one, closed or not
 */
record VerbatimOpening(Pattern closer, boolean spansBlankLines) {
  private static final Pattern MATH = Pattern.compile("\\$\\$|\\\\\\[\\s*+$|\\\\begin\\{|%%");

  private static final String CODE_NAMES =
      "highlight|code(?:-?block|-toggle|-?snippet)?|prism|mermaid|math|katex|latex|plantuml|graphviz|goat|chart|terminal|console|command|shell|comment";

  private static final Pattern TEMPLATE_TAG =
      Pattern.compile(
          "\\{%-? *+("
              + CODE_NAMES
              + ")(?![\\w-])|\\{\\{[<%] *+("
              + CODE_NAMES
              + "|tab(?=.*\\b(?:code)?lang=))(?![\\w-])(?!.*/ *+[>%]\\}\\})");

  /** What the line opens, if it is a block. One that it closes too may have prose after it. */
  static @Nullable VerbatimOpening of(String line) {
    char first = line.isEmpty() ? ' ' : line.charAt(0);
    if (first == ':') {
      String name = MystDirective.nameIn(line);
      return name != null && MystDirective.holdsCode(name)
          ? new VerbatimOpening(Pattern.compile("^\\s*+:{3,}+\\s*+$"), true)
          : null;
    }
    Matcher opener =
        "$\\%{".indexOf(first) < 0 ? null : (first == '{' ? TEMPLATE_TAG : MATH).matcher(line);
    if (opener == null || !opener.lookingAt()) {
      return null;
    }
    Pattern closer =
        Pattern.compile(
            switch (first) {
              case '$' -> "\\$\\$";
              case '%' -> "%%";
              case '\\' -> line.startsWith("\\[") ? "\\\\\\]" : "\\\\end\\{";
              default ->
                  opener.start(1) >= 0
                      ? "\\{%-? *+end" + opener.group(1)
                      : "\\{\\{[<%] *+/ *+" + opener.group(2) + "(?![\\w-])";
            });
    return closer.matcher(line).find(opener.end())
        ? null
        : new VerbatimOpening(closer, first == '{' || first == '%');
  }

  boolean isClosedBy(CharSequence line) {
    return closer.matcher(line).find();
  }
}

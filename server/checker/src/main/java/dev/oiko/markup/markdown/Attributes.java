package dev.oiko.markup.markdown;

import dev.oiko.markup.html.HtmlTag;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.text.Casing;
import dev.oiko.text.ProseCollector;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code name="value"} pairs of Hugo's shortcodes, Jekyll's includes, and the attributes of
 * Pandoc, Quarto and kramdown. Captions and titles are prose, and the rest is code.
 */
final class Attributes {
  private static final Pattern PAIR =
      Pattern.compile(
          "(?<![\\w.-])([A-Za-z][\\w.-]{0,40}+)\\s{0,2}[=:]\\s{0,2}"
              + "(?:\"((?:[^\"\\\\]{1,2000}+|\\\\.){0,50}+)\"|'([^']{0,2000}+)'|`([^`]{0,2000}+)`)");

  /** A shortcode's argument without a name is a title if it looks like one. */
  private static final Pattern TITLE_BY_POSITION =
      Pattern.compile(
          "\\{(?:\\{[<%]|%-?)\\s*+(?:[\\w-]++\\s++){1,3}\"(\\p{Lu}\\p{Ll}*+ \\p{Ll}[^\"]{1,500}+)\"");

  private static final Set<String> PROSE =
      Set.of("content", "body", "header", "note", "cap", "subcap", "scap", "quote", "excerpt");

  private static final InlineSyntax VALUE =
      new InlineSyntax(
          InlineSyntax.BACKTICKS,
          InlineSyntax.TEMPLATE_TAG,
          InlineSyntax.ENTITY,
          InlineSyntax.gap("\\", "\\\\n"),
          InlineSyntax.ESCAPE,
          InlineSyntax.opaque("<$", "<code>.{0,300}?</code>|\\$\\S[^$]{0,200}+\\$"),
          InlineSyntax.gap("<", "</?[a-z][^<>]{0,300}+>"),
          InlineSyntax.markup("[", "\\[([^\\[\\]]{1,300}+)\\]\\([^\\s)]{1,500}+\\)"));

  private Attributes() {}

  /** Whether an attribute or an option of that name holds prose, as {@code fig-cap} does. */
  static boolean isProse(String name) {
    String lower = Casing.lower(name);
    String last = lower.replaceFirst(".*[._-]", "");
    // In Quarto, a label is what references go by.
    return !last.equals("label") && (PROSE.contains(last) || HtmlTag.isProseAttribute(last));
  }

  /** Adds each value that is prose as a block of its own. */
  static void read(ProseCollector out, int start, int end) {
    String source = out.source();
    int position = start;
    for (Matcher pair = PAIR.matcher(source).region(start, end); pair.find(); ) {
      int group = pair.start(2) >= 0 ? 2 : pair.start(3) >= 0 ? 3 : 4;
      int from = pair.start(group);
      int to = pair.end(group);
      boolean isPhrase = pair.group(group).indexOf(' ') > 0;
      if (isProse(pair.group(1)) || (isPhrase && pair.group(1).equals("label"))) {
        out.code(position, from);
        position = to;
        // Each engine has its own escapes, and some have none. A curly quote is safe in all.
        char quote = source.charAt(to);
        out.escaped(
            text -> text.replace(quote, quote == '"' ? '”' : '’'),
            () -> {
              if (isPhrase) {
                VALUE.read(out, from, to);
              } else {
                out.unfixable(() -> VALUE.read(out, from, to));
              }
            });
      }
    }
    Matcher title = TITLE_BY_POSITION.matcher(source).region(start, end);
    if (position == start && title.lookingAt()) {
      out.unfixable(() -> VALUE.read(out, title.start(1), title.end(1)));
      position = title.end();
    }
    out.code(position, end);
  }
}

package dev.oiko.markup.manuals;

import dev.oiko.markup.Line;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a manual page, with the escapes of roff in it. */
final class RoffText {
  private static final String NAME = "(?:\\(..|\\[[^\\]]{0,80}+\\]|.)";

  /** One word in bold, italics or a typewriter's font is a name, and so is an option. */
  private static final Pattern SET_OFF =
      Pattern.compile(
          "\\\\f(?:[BIC234]|\\((?:C.|BI)|\\[[BIC]\\w?\\])(?:(?!\\\\f)\\S){1,200}+(?=\\\\f)|\\\\f(?:C|\\(C.|\\[C\\w?\\]).{1,300}?(?=\\\\f)"
              + "|(?<![\\w-])\\\\-(?:\\\\-|[\\w-]){1,80}+");

  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:[fFmMk]"
              + NAME
              + "|s[-+]?(?:\\(\\d\\d|\\[[^\\]]{0,9}+\\]|\\d)|[hvwlLDXNobZ]'[^']{0,200}+'|[*n][-+]?"
              + NAME
              + "|"
              + NAME
              + ")");

  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("aq", "'"),
          Map.entry("Aq", "'"),
          Map.entry("cq", "’"),
          Map.entry("oq", "‘"),
          Map.entry("lq", "“"),
          Map.entry("rq", "”"),
          Map.entry("dq", "\""),
          Map.entry("L\"", "“"),
          Map.entry("R\"", "”"),
          Map.entry("em", "—"),
          Map.entry("en", "–"),
          Map.entry("hy", "-"),
          Map.entry("bu", "•"),
          Map.entry("ss", "ß"),
          Map.entry("-", "-"),
          Map.entry("'", "'"),
          Map.entry(".", "."),
          Map.entry("e", "\\"),
          Map.entry(" ", " "),
          Map.entry("~", " "),
          Map.entry("0", " "));

  /** The signs that the name of an accented letter starts with, and their combining characters. */
  private static final String ACCENT_SIGNS = "'`^:~,o";

  private static final String ACCENTS = "\u0301\u0300\u0302\u0308\u0303\u0327\u030A";

  private final ProseCollector out;
  private final String source;

  RoffText(ProseCollector out) {
    this.out = out;
    this.source = out.source();
  }

  /** Adds a line or an argument, and the space after it. */
  void readLine(Line line) {
    int plain = line.start();
    for (int at = plain; at < line.end(); at = Math.max(at + 1, plain)) {
      if (source.charAt(at) == '\t') {
        out.text(plain, at);
        out.endBlock();
        plain = at + 1;
      } else if (source.charAt(at) == '\\') {
        out.text(plain, at);
        plain = escape(at, line.end());
      }
    }
    out.text(plain, line.end());
    // The line break is not in the space, since a fix that joined the lines might join a request.
    if (!line.text().endsWith("\\") && !line.text().endsWith("\\c")) {
      out.space(line.end(), line.end());
    }
  }

  private int escape(int start, int end) {
    Matcher match = SET_OFF.matcher(source).region(start, end).useTransparentBounds(true);
    if (source.startsWith("\\\"", start) || source.startsWith("\\#", start)) {
      out.comment(start, end);
      return end;
    } else if (match.lookingAt()) {
      out.opaque(start, start + 1);
      out.code(start + Math.min(3, match.end() - start), match.end());
      return match.end();
    } else if (!match.usePattern(ESCAPE).region(start, end).lookingAt()) {
      return end;
    }
    if ("fFmMksuvd&%:|^/,)c{}".indexOf(source.charAt(start + 1)) < 0) {
      String reading = reading(match.group().replaceAll("^\\\\\\*?[(\\[]?|\\]$", ""));
      out.substitute(start, match.end(), reading);
    }
    return match.end();
  }

  private static String reading(String name) {
    int accent =
        name.length() == 2 && Character.isLetter(name.charAt(1))
            ? ACCENT_SIGNS.indexOf(name.charAt(0))
            : -1;
    if (SIGNS.containsKey(name) || accent < 0) {
      return name.matches("u\\p{XDigit}{4}")
          ? Character.toString(Integer.parseInt(name.substring(1), 16))
          : SIGNS.getOrDefault(name, String.valueOf(Prose.OPAQUE));
    }
    return Normalizer.normalize(name.substring(1) + ACCENTS.charAt(accent), Normalizer.Form.NFC);
  }
}

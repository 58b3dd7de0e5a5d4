package dev.oiko.markup.markdown;

import dev.oiko.markup.Lines;
import dev.oiko.text.Casing;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the places in Markdown where every block is closed: an unindented line that follows a blank
 * one or starts a list item, outside fenced code and raw HTML.
 */
final class BlockCutter {
  private static final Pattern LIST_ITEM = Pattern.compile(" {0,3}(?:[-+*]|\\d{1,9}[.)])[ \t]");
  private static final Pattern FENCE = Pattern.compile(" {0,3}(?:(`{3,}+)[^`]*+|(~{3,}+).*+)");
  private static final Pattern RAW_HTML =
      Pattern.compile(" {0,3}<(?:(pre|script|style|textarea)\\b|!--)", Pattern.CASE_INSENSITIVE);

  private static final int MAX_VERBATIM_LINES = 500;

  private BlockCutter() {}

  /** Takes one chunk, and returns whether it ends with a block of code or of maths. */
  static boolean cut(Lines lines) {
    boolean inCode = false;
    boolean inList = false;
    String line;
    do {
      line = lines.next();
      inList |= startsListItem(line);
      inCode = line.isBlank() ? inCode : isCode(line, inList);
      // What is indented within a list item ends with the item, whatever it is.
      if (!inList || !line.startsWith("  ")) {
        skipVerbatimBlock(line, lines);
      }
    } while (lines.hasNext() && !canCutBetween(line, lines.peek(), inList));
    return inCode;
  }

  private static boolean isCode(String line, boolean inList) {
    return line.startsWith("```")
        || line.startsWith("~~~")
        || line.startsWith("$$")
        || (!inList && (line.startsWith("    ") || line.startsWith("\t")));
  }

  private static boolean canCutBetween(String line, String next, boolean inList) {
    return !next.isEmpty()
        && next.charAt(0) > ' '
        && (line.isBlank() || (inList && startsListItem(next)));
  }

  private static boolean startsListItem(String line) {
    return "-+*0123456789".indexOf(firstSign(line)) >= 0 && LIST_ITEM.matcher(line).lookingAt();
  }

  /** If {@code opening} starts a block that blank lines do not end, takes the rest of it. */
  private static void skipVerbatimBlock(String opening, Lines lines) {
    char sign = firstSign(opening);
    if (sign == '`' || sign == '~') {
      Matcher fence = FENCE.matcher(opening);
      if (fence.matches()) {
        String marks = fence.group(sign == '`' ? 1 : 2);
        lines.skipWhile(line -> !closesFence(line, marks));
        lines.next();
      }
    } else if (sign == '{' || sign == ':' || sign == '%') {
      skipIfClosed(opening.stripLeading(), lines);
    } else if (sign == '<') {
      Matcher html = RAW_HTML.matcher(opening);
      if (html.lookingAt()) {
        String closer = html.group(1) == null ? "-->" : "</" + Casing.lower(html.group(1)) + ">";
        if (!Casing.lower(opening).contains(closer)) {
          lines.skipWhile(line -> !Casing.lower(line).contains(closer));
          lines.next();
        }
      }
    }
  }

  /** Many tags are used both with an end tag and without, so one that has none hides nothing. */
  private static void skipIfClosed(String line, Lines lines) {
    VerbatimOpening opening = VerbatimOpening.of(line);
    if (opening != null) {
      int length = lines.distanceTo(opening::isClosedBy, MAX_VERBATIM_LINES);
      boolean reopens =
          line.startsWith("{")
              && length > 0
              && lines.distanceTo(
                      next -> VerbatimOpening.of(next) != null && next.startsWith("{"), length - 1)
                  >= 0;
      for (int taken = 0; taken <= length && !reopens; taken++) {
        lines.next();
      }
    }
  }

  private static boolean closesFence(String line, String marks) {
    return firstSign(line) == marks.charAt(0)
        && line.strip().startsWith(marks)
        && line.strip().chars().allMatch(c -> c == marks.charAt(0));
  }

  /** The first character after at most three spaces. */
  private static char firstSign(String line) {
    int index = 0;
    while (index < 3 && line.startsWith(" ", index)) {
      index++;
    }
    return index < line.length() ? line.charAt(index) : ' ';
  }
}

package dev.oiko.markup.scan;

import dev.oiko.text.Label;
import dev.oiko.text.ProseCollector;

/** Notes the labels and anchors that links in the manner of Markdown and HTML go by. */
public final class LinkLabels {
  private static final int MAX_LENGTH = 300;

  private LinkLabels() {}

  /** Notes each {@code [label]}, {@code [label][]}, {@code [label]:} and {@code #anchor}. */
  public static void note(ProseCollector out, int start, int end) {
    String source = out.source();
    int opener = -1;
    for (int index = start; index < end; index++) {
      char c = source.charAt(index);
      if (c == '[') {
        opener = index;
      } else if (c == ']' && opener >= 0) {
        noteBrackets(out, opener, index);
        opener = -1;
      }
    }
    noteAnchors(out, start, end);
  }

  /** Notes each {@code #anchor}. In the brackets of a wiki link, one may have spaces. */
  public static void noteAnchors(ProseCollector out, int start, int end) {
    String source = out.source();
    boolean inWikiLink = false;
    for (int index = start; index + 1 < end; index++) {
      char c = source.charAt(index);
      inWikiLink =
          c == '[' ? source.startsWith("[[", index - 1) : inWikiLink && c != ']' && c >= ' ';
      if (c == '#' && source.charAt(index + 1) > '#') {
        int after = index + 1;
        while (after < Math.min(end, index + MAX_LENGTH)
            && "#)]|>\"'`?\\[".indexOf(source.charAt(after)) < 0
            && source.charAt(after) >= (inWikiLink ? ' ' : '!')) {
          after++;
        }
        out.pointsAt(source.substring(index + 1, after));
      }
    }
  }

  private static void noteBrackets(ProseCollector out, int opener, int closer) {
    String source = out.source();
    boolean hasTarget =
        source.startsWith("(", closer + 1)
            || (source.startsWith("[", closer + 1) && !source.startsWith("[]", closer + 1));
    if (hasTarget || closer - opener > MAX_LENGTH) {
      return;
    }
    String name = source.substring(opener + 1, closer);
    out.label(opener, closer + 1, Label.Kind.REFERENCE, name);
    if (source.startsWith(":", closer + 1) && startsLine(source, opener)) {
      out.defines(name);
    }
  }

  private static boolean startsLine(String source, int offset) {
    int index = offset;
    while (index > 0 && " \t>".indexOf(source.charAt(index - 1)) >= 0) {
      index--;
    }
    return index == 0 || source.charAt(index - 1) < ' ';
  }
}

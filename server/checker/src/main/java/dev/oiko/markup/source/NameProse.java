package dev.oiko.markup.source;

import dev.oiko.text.Identifiers;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;

/** The words in the names of source code. */
final class NameProse {
  /** Shorter parts of names are mostly abbreviations. */
  private static final int MIN_PART = 4;

  /** A shorter name of one word is often misspelled on purpose, to keep clear of a keyword. */
  private static final int MIN_LONE_WORD = 7;

  /** A longer run of letters and digits is encoded data. */
  private static final int MAX_NAME = 160;

  /** A name in which digits follow letters more often than this is an id or a hash. */
  private static final int MAX_NUMBERS = 2;

  private NameProse() {}

  /** Adds each part of each name as a block of its own. */
  static void readAll(ProseCollector out, int start, int end) {
    Identifiers.forEachWord(
        out.source(),
        start,
        end,
        (from, to) -> {
          if (to - from >= MIN_PART) {
            out.text(from, to);
            out.endBlock(Prose.Role.NAMES);
          }
        });
  }

  /** Adds the parts of the names to the current block. */
  static void skim(ProseCollector out, int start, int end) {
    String source = out.source();
    ProseCollector.RangeVisitor addPart =
        (from, to) -> {
          if (to - from >= MIN_PART) {
            out.space(from, from);
            out.text(from, to);
          }
        };
    for (int index = start; index < end; index++) {
      int first = index;
      int joints = 0;
      int numbers = 0;
      for (char last = '_'; index < end && isInName(source.charAt(index)); index++) {
        char c = source.charAt(index);
        boolean afterJoint = last == '_' && index > first + 2 && Character.isLetter(c);
        joints += afterJoint || (Character.isUpperCase(c) && Character.isLowerCase(last)) ? 1 : 0;
        numbers += Character.isDigit(c) && Character.isLetter(last) ? 1 : 0;
        last = c;
      }
      if ((joints > 0 || index - first >= MIN_LONE_WORD)
          && numbers <= MAX_NUMBERS
          && index - first <= MAX_NAME
          && !Character.isDigit(source.charAt(first))) {
        Identifiers.forEachWord(source, first, index, addPart);
      }
    }
  }

  private static boolean isInName(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}

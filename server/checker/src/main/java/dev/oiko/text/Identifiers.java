package dev.oiko.text;

import java.util.Set;

/** Finds the words in code. */
public final class Identifiers {

  private static final int MAX_LENGTH = 40;

  private Identifiers() {}

  /** Visits each run of letters, and within a camel-case one each hump instead. */
  public static void forEachWord(
      String code, int start, int end, ProseCollector.RangeVisitor visitor) {
    int wordStart = start;
    for (int index = start; index <= end; index++) {
      boolean letter = index < end && Character.isLetter(code.charAt(index));
      if (!letter || (index > wordStart && startsHump(code, index, end))) {
        if (index > wordStart) {
          visitor.visit(wordStart, index);
        }
        wordStart = letter ? index : index + 1;
      }
    }
  }

  /** The "F" of "parseFile" and of "XMLFile". */
  private static boolean startsHump(String code, int index, int end) {
    return Character.isUpperCase(code.charAt(index))
        && (!Character.isUpperCase(code.charAt(index - 1))
            || (index + 1 < end && Character.isLowerCase(code.charAt(index + 1))));
  }

  /** Adds the words in lower case; for "parseFile", also "parsefile". */
  public static void addWords(String code, int start, int end, Set<String> words) {
    int[] run = {start, start};
    forEachWord(
        code,
        start,
        end,
        (from, to) -> {
          if (from != run[1]) {
            run[0] = from;
          } else if (from > run[0]) {
            add(code, run[0], to, words);
          }
          run[1] = to;
          add(code, from, to, words);
        });
  }

  private static void add(String code, int start, int end, Set<String> words) {
    if (end - start > 1 && end - start <= MAX_LENGTH) {
      words.add(Casing.lower(code.substring(start, end)));
    }
  }
}

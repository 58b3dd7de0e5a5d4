package dev.oiko.spelling;

/**
 * What a word's place says about it. The words around it are left out on purpose: a verdict that
 * depended on them would flicker while they are typed.
 *
 * @param startsSentence whether a capital is to be expected
 * @param joined whether a hyphen or a slash ties it to something else
 */
public record Position(boolean startsSentence, boolean joined) {
  public static final Position ALONE = new Position(true, false);

  private static final String OPENERS = "\"'“‘([*_";
  private static final String SENTENCE_ENDS = ".!?:•-–—";

  /** The position of the range {@code start} to {@code end} in the prose. */
  public static Position of(String prose, int start, int end) {
    int before = start - 1;
    boolean joined = isTie(prose, before) || isTie(prose, end);
    while (before >= 0
        && (prose.charAt(before) == ' ' || OPENERS.indexOf(prose.charAt(before)) >= 0)) {
      before--;
    }
    return new Position(before < 0 || SENTENCE_ENDS.indexOf(prose.charAt(before)) >= 0, joined);
  }

  private static boolean isTie(String prose, int index) {
    return prose.startsWith("-", index) || prose.startsWith("/", index);
  }
}

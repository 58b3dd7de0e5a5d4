package dev.oiko.spelling;

/**
 * What a word's place says about it. Which words are around it is left out on purpose: a verdict
 * that depended on that would flicker while they are typed.
 *
 * @param startsSentence whether its capital may be the sentence's. After an initial, and before a
 *     capital or a digit, it is likelier to be a name's.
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
    boolean first =
        before < 0
            || (SENTENCE_ENDS.indexOf(prose.charAt(before)) >= 0 && !endsInitial(prose, before));
    return new Position(first && !isBeforeCapitalOrDigit(prose, end), joined);
  }

  private static boolean endsInitial(String prose, int dot) {
    return prose.charAt(dot) == '.'
        && dot > 1
        && Character.isUpperCase(prose.charAt(dot - 1))
        && prose.charAt(dot - 2) == ' ';
  }

  private static boolean isBeforeCapitalOrDigit(String prose, int end) {
    return end + 1 < prose.length()
        && prose.charAt(end) == ' '
        && (Character.isUpperCase(prose.charAt(end + 1))
            || Character.isDigit(prose.charAt(end + 1)))
        && !prose.startsWith("I ", end + 1)
        && !prose.startsWith("I'", end + 1);
  }

  private static boolean isTie(String prose, int index) {
    return prose.startsWith("-", index) || prose.startsWith("/", index);
  }
}

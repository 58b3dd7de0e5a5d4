package dev.oiko.text;

/**
 * A range of a chunk whose prose may also be a name that links go by, so that a fix would break
 * them.
 *
 * @param key what the rest of the document has among its {@linkplain ProseCollector#codeWords code
 *     words} if it uses the name
 */
public record Label(int start, int end, Kind kind, String key) {
  /** Which end of a link the text is. */
  public enum Kind {
    /** A heading, from which an anchor is made. No fix is sure if a link points at it. */
    TARGET,
    /**
     * A link whose text is its label, such as {@code [text]}. No fix is sure, and if the label is
     * defined there is no finding, since it is spelled as it must be.
     */
    REFERENCE
  }

  /** The key of a name. Generators differ in the case and punctuation of anchors, so those go. */
  public static String keyOf(String name) {
    StringBuilder key = new StringBuilder("#");
    Casing.lower(name).codePoints().filter(Character::isLetter).forEach(key::appendCodePoint);
    return key.toString();
  }
}

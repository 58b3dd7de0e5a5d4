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
    REFERENCE,
    /** A word that is joined to others as in a path or a slug. No fix is sure. */
    JOINED
  }

  /**
   * The key by which a document says that it has the other end of such a label. Generators differ
   * in the case and punctuation of anchors, so only letters count.
   */
  public static String keyOf(Kind kind, String name) {
    StringBuilder key = new StringBuilder(kind == Kind.TARGET ? "#" : "[");
    Casing.lower(name).codePoints().filter(Character::isLetter).forEach(key::appendCodePoint);
    return key.toString();
  }
}

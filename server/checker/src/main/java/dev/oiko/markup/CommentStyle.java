package dev.oiko.markup;

/**
 * How a comment is written in a format.
 *
 * @param close empty if it runs to the end of the line
 */
public record CommentStyle(String open, String close, Place place) {
  /** Where a comment can stand without changing the document. */
  public enum Place {
    ANYWHERE,
    OWN_LINE,
    OWN_PARAGRAPH
  }

  public static final CommentStyle XML = new CommentStyle("<!--", "-->", Place.ANYWHERE);

  /** For a format without comments. A directive then stands alone on a line, if it can at all. */
  public static final CommentStyle NONE = new CommentStyle("", "", Place.OWN_LINE);

  public String around(String text) {
    return (open + " " + text + " " + close).strip();
  }
}

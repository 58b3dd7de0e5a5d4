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

  public String around(String text) {
    return (open + " " + text + " " + close).strip();
  }
}

package dev.oiko.check;

import dev.oiko.markup.Format;
import dev.oiko.markup.PlainText;
import dev.oiko.markup.markdown.Markdown;
import dev.oiko.text.Casing;
import java.util.Optional;

/** Which format a document is in. */
public final class Formats {
  private static final Format<?> MARKDOWN = new Markdown();
  private static final Format<?> PLAIN_TEXT = new PlainText();

  private Formats() {}

  public static Format<?> plainText() {
    return PLAIN_TEXT;
  }

  /** The format for an editor's language id, or failing that for the file's name. */
  public static Optional<Format<?>> find(String languageId, String fileName) {
    String extension = Casing.lower(fileName.substring(fileName.lastIndexOf('.') + 1));
    if (languageId.equals("markdown") || extension.equals("md") || extension.equals("markdown")) {
      return Optional.of(MARKDOWN);
    }
    return extension.equals("txt") ? Optional.of(PLAIN_TEXT) : Optional.empty();
  }
}

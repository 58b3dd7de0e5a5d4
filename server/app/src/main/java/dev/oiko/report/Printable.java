package dev.oiko.report;

import java.util.HexFormat;

/**
 * Keeps a file's name or text from acting on a terminal, or on the CI runner that reads the log.
 */
public final class Printable {
  private Printable() {}

  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      safe.append(Character.isWhitespace(c) ? ' ' : isControl(c) ? '\uFFFD' : c);
    }
    return safe.toString().replace("##[", "## [").replace("##vso[", "##vso [");
  }

  /** For a path at the start of a line, where "::" would open a workflow command. */
  static String path(String path) {
    return path.stripLeading().startsWith("::") ? "./" + of(path) : of(path);
  }

  /** JSON text, with what its writer lets through escaped too. */
  static String json(String json) {
    StringBuilder safe = new StringBuilder(json.length());
    for (int index = 0; index < json.length(); index++) {
      char c = json.charAt(index);
      if (isControl(c) || (c == '#' && json.startsWith("##", index))) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Those that turn the direction of writing count too. */
  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}

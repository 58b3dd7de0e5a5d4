package dev.oiko.markup;

import dev.oiko.text.ProseCollector;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character references of HTML: named, decimal and hexadecimal. */
public final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|([A-Za-z][\\w.-]{0,40}));");

  private Entities() {}

  /**
   * Adds the reference at {@code start} and returns its end, or returns {@code start} if there is
   * none. One that HTML does not define, such as an XML document's own, is opaque.
   */
  public static int read(ProseCollector out, int start, int limit) {
    Matcher reference = REFERENCE.matcher(out.source()).region(start, limit);
    if (!reference.lookingAt()) {
      return start;
    }
    String reading = decode(reference);
    if (reading.isEmpty()) {
      out.opaque(start, reference.end());
    } else {
      out.substitute(start, reference.end(), reading);
    }
    return reference.end();
  }

  private static String decode(Matcher reference) {
    if (reference.group(3) != null) {
      return org.jsoup.nodes.Entities.getByName(reference.group(3));
    }
    int codePoint =
        reference.group(1) != null
            ? Integer.parseInt(reference.group(1))
            : Integer.parseInt(reference.group(2), 16);
    return Character.isValidCodePoint(codePoint) ? Character.toString(codePoint) : "";
  }
}

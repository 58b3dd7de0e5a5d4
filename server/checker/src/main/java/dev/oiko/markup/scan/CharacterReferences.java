package dev.oiko.markup.scan;

import dev.oiko.text.ProseCollector;
import java.util.regex.Matcher;

/** The character references of HTML: named, decimal and hexadecimal. */
final class CharacterReferences {
  static final String PATTERN =
      "&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|([A-Za-z][\\w.-]{0,40}));";

  private CharacterReferences() {}

  /** Adds a match of the pattern. A name that HTML lacks, such as an XML file's own, is opaque. */
  static void read(ProseCollector out, Matcher reference) {
    String reading = decode(reference);
    if (reading.isEmpty()) {
      out.opaque(reference.start(), reference.end());
    } else {
      out.substitute(reference.start(), reference.end(), reading);
    }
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

package dev.oiko.markup.scan;

import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Escaping;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The character references of HTML: named, decimal and hexadecimal. */
public final class CharacterReferences {
  /** For the text between tags. */
  public static final Escaping IN_TEXT = text -> text.replace("&", "&amp;").replace("<", "&lt;");

  static final String PATTERN =
      "&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|([A-Za-z][\\w.-]{0,40}));";

  private static final Pattern REFERENCE = Pattern.compile(PATTERN);

  private CharacterReferences() {}

  /** For an attribute's value, which stands after that character: a quote or an equals sign. */
  public static Escaping inAttribute(char opener) {
    String special = opener == '"' || opener == '\'' ? String.valueOf(opener) : " '\"";
    return text ->
        IN_TEXT
            .escape(text)
            .chars()
            .mapToObj(c -> special.indexOf(c) < 0 ? Character.toString(c) : "&#" + c + ";")
            .collect(Collectors.joining());
  }

  /** Adds the character or the reference at {@code start} to the text, and returns its end. */
  public static int decode(String source, int start, int end, EmbeddedText text) {
    Matcher reference =
        source.charAt(start) == '&' ? REFERENCE.matcher(source).region(start, end) : null;
    if (reference == null || !reference.lookingAt()) {
      text.copy(start, start + 1);
      return start + 1;
    }
    String reading = decode(reference);
    text.add(reading.length() == 1 ? reading.charAt(0) : Prose.OPAQUE, start, reference.end());
    return reference.end();
  }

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

package dev.oiko.markup.data;

import static dev.oiko.markup.scan.InlineSyntax.gap;
import static dev.oiko.markup.scan.InlineSyntax.markup;
import static dev.oiko.markup.scan.InlineSyntax.opaque;
import static dev.oiko.markup.scan.InlineSyntax.stop;

import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;

/** The prose of a message that a program shows, less its placeholders, tags and accelerator. */
public final class MessageProse {
  /** A longer text is no label of a menu or a button, so its underscore is part of a name. */
  private static final int MAX_LABEL_WORDS = 6;

  private static final InlineSyntax INLINE =
      new InlineSyntax(
          opaque(":", ":[\\w:]{1,30}+`[^`]{1,200}+`"),
          InlineSyntax.BACKTICKS,
          // The plurals and choices of ICU hold a message in each pair of braces.
          stop(
              "{}",
              "(?:\\{\\s*+\\w{1,60}+,\\s*+(?:plural|select|selectordinal),(?:\\s*+offset:\\d++)?|\\})"
                  + "\\s*+=?\\w{1,30}+\\s*+\\{(?![{\\d]|\\w{1,30}+\\}(?!\\s*+(?:\\}|=?\\w++\\s*+\\{)))"),
          InlineSyntax.TEMPLATE_TAG,
          opaque("{", "\\{[^{}]{0,200}+\\}"),
          stop("}", "\\}"),
          opaque(
              "%",
              "%(?:\\([\\w.]{1,60}+\\)|<\\w{1,60}+>)?[-+#\\d.$*]{0,12}+[hlz]{0,2}[A-Za-z@]|%#@\\w{1,60}+@"),
          opaque("<", "<(code|tt|kbd|pre|var|xliff:g)\\b.{0,2000}?</\\1>"),
          markup(
              "<", "</?(?:a|b|i|u|em|strong|span|font|annotation|\\d{1,2})(?:\\s[^<>]{0,400}+)?>"),
          gap("<", "<br ?/?>"),
          stop("<", "</?(?:p|li|ul|ol|div|h\\d|td|tr)(?:\\s[^<>]{0,400}+)?>"),
          opaque("<", "</?[A-Za-z][^<>]{0,400}+>"),
          markup("[", "\\[([^\\[\\]]{1,300}+)\\]\\([^\\s)]{1,500}+\\)"),
          stop("\n", "\\n\\s{0,40}\\n"),
          InlineSyntax.ENTITY);

  private MessageProse() {}

  /** Adds a message from a catalogue, in which "_", "&" or "~" may mark the accelerator key. */
  public static void read(EmbeddedText message, ProseCollector out) {
    out.embed(
        message,
        0,
        message.length(),
        inner -> {
          String text = inner.source();
          int mark = acceleratorMark(text);
          inner.unfixable(
              () -> {
                INLINE.read(inner, 0, Math.max(0, mark));
                INLINE.read(inner, mark + 1, text.length());
              });
        });
  }

  /** Adds all of the collector's chunk as one message, in that role. */
  static void readChunk(ProseCollector out, Prose.Role role) {
    out.inRole(role, () -> INLINE.read(out, 0, out.source().length()));
  }

  /** The offset of the only mark, if a letter follows it; otherwise -1. */
  private static int acceleratorMark(String text) {
    int mark = -1;
    int words = 1;
    for (int index = 0; index + 1 < text.length(); index++) {
      char c = text.charAt(index);
      words += c == ' ' ? 1 : 0;
      if ("_&~".indexOf(c) >= 0 && Character.isLetter(text.charAt(index + 1))) {
        if (mark >= 0) {
          return -1;
        }
        mark = index;
      }
    }
    if (mark < 0
        || text.indexOf(';', mark) >= 0
        || text.lastIndexOf('{', mark) > text.lastIndexOf('}', mark)
        || text.lastIndexOf('(', mark) > text.lastIndexOf(')', mark)) {
      return -1;
    }
    boolean isLabel = words <= MAX_LABEL_WORDS && Character.isUpperCase(text.charAt(0));
    return text.charAt(mark) == '&' || isLabel || mark == 0 || text.charAt(mark - 1) == ' '
        ? mark
        : -1;
  }
}

package dev.oiko.markup.data;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Format;
import dev.oiko.markup.Lines;
import dev.oiko.markup.NoState;
import dev.oiko.markup.comments.Comments;
import dev.oiko.markup.scan.Backslashes;
import dev.oiko.markup.scan.Closers;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Escaping;
import dev.oiko.text.ProseCollector;

/** Java's {@code .properties}. */
public final class JavaProperties implements Format<NoState> {
  /** About one entry in this many ends a chunk, where no blank line does. */
  private static final int ENTRIES_IN_A_CHUNK = 32;

  private final DataValues values;

  public JavaProperties(DataValues values) {
    this.values = values;
  }

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  public NoState cut(Lines lines, NoState state) {
    String line;
    do {
      line = lines.next().strip();
    } while (lines.hasNext() && !line.isEmpty() && !mayEndChunk(line));
    return state;
  }

  /** The line's own text decides, so that the cuts after an edit fall where they did. */
  private static boolean mayEndChunk(String line) {
    return "#!;".indexOf(line.charAt(0)) < 0
        && !line.endsWith("\\")
        && line.hashCode() % ENTRIES_IN_A_CHUNK == 0;
  }

  @Override
  public void read(NoState state, ProseCollector out) {
    String source = out.source();
    Closers closers = new Closers(source);
    Comments comments = new Comments(out);
    for (int at = 0; at < source.length(); at++) {
      char c = source.charAt(at);
      if ("#!;".indexOf(c) >= 0) {
        int end = closers.lineEnd(at);
        comments.line(at, end);
        at = end;
      } else if (c > ' ') {
        at = readEntry(at, out);
      }
    }
    comments.read();
  }

  /** Reads a key and its value, and returns their end. */
  private int readEntry(int start, ProseCollector out) {
    String source = out.source();
    int keyEnd = endAt("=: \t\r\n", source, start);
    int end = endAt("\r\n", source, keyEnd);
    int first = keyEnd;
    while (first < end && "=: \t".indexOf(source.charAt(first)) >= 0) {
      first++;
    }
    int valueStart = first;
    // In a pattern of MessageFormat, an apostrophe is written twice.
    boolean isPattern = source.substring(valueStart, end).contains("{0");
    Escaping escaping = text -> escape(isPattern ? text.replace("'", "''") : text);
    values.readKey(start, keyEnd, out);
    values.read(
        Key.ROOT.child(source.substring(start, keyEnd), 0),
        valueStart,
        end,
        () -> decode(source, valueStart, end, new EmbeddedText(source, escaping)),
        out);
    return end;
  }

  private static EmbeddedText decode(String source, int start, int end, EmbeddedText text) {
    int plain = start;
    for (int index = start; index + 1 < end; index++) {
      if (source.startsWith("''", index) && (index == start || source.charAt(index - 1) != '\\')) {
        Backslashes.decode(source, plain, index, text).add('\'', index, index + 2);
        plain = ++index + 1;
      }
    }
    return Backslashes.decode(source, plain, end, text);
  }

  /** The offset of the first of those characters that is not escaped. */
  private static int endAt(String stops, String source, int start) {
    int index = start;
    while (index < source.length() && stops.indexOf(source.charAt(index)) < 0) {
      index += source.charAt(index) != '\\' ? 1 : source.startsWith("\r\n", index + 1) ? 3 : 2;
    }
    return Math.min(index, source.length());
  }

  /** Some readers take the file as Latin-1 and some as UTF-8. An escape is right for both. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                escaped.append(
                    c == '\\'
                        ? "\\\\"
                        : c < 0x7F ? Character.toString(c) : String.format("\\u%04x", c)));
    return escaped.toString();
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("#", "", CommentStyle.Place.OWN_LINE);
  }
}

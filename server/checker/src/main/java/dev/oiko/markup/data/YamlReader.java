package dev.oiko.markup.data;

import dev.oiko.markup.comments.Comments;
import dev.oiko.markup.scan.Backslashes;
import dev.oiko.markup.scan.Closers;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Escaping;
import dev.oiko.text.ProseCollector;
import java.util.Optional;

/**
 * Reads one chunk of YAML by its indents. Unlike a parser, it goes on past an error or a template's
 * tags, which a file that is being typed or a Helm chart is full of.
 */
final class YamlReader {
  private static final int MAX_NESTING = 100;

  private final ProseCollector out;
  private final String source;
  private final DataValues values;
  private final Closers closers;
  private final Comments comments;
  private Key key;
  private int at;

  YamlReader(ProseCollector out, DataValues values, Key key) {
    this.out = out;
    this.source = out.source();
    this.values = values;
    this.closers = new Closers(source);
    this.comments = new Comments(out);
    this.key = key;
  }

  /** Returns the key that is open at the end, or nothing if a value may go on past it. */
  Optional<Key> readAll() {
    while (at < source.length()) {
      readLine();
      at = nextLine(at);
    }
    comments.read();
    return closers.allClosed() ? Optional.of(key) : Optional.empty();
  }

  private void readLine() {
    int lineStart = at;
    if (source.startsWith("---", at) && isBlankAt(at + 3)) {
      key = Key.ROOT;
      at += 3;
    }
    skipSpaces();
    while ("-?".indexOf(charAt(at)) >= 0 && isBlankAt(at + 1)) {
      // A list may be indented no further than its key, so an item counts as half a step in.
      int level = 2 * (at++ - lineStart) + 1;
      key = key.outside(level).nested(level);
      skipSpaces();
    }
    int colon = keyEnd();
    if (colon >= 0) {
      int level = 2 * (at - lineStart);
      key = key.outside(level).child(name(at, colon), level);
      values.readKey(at, colon, out);
      at = colon + 1;
    }
    readValue();
    skipSpaces();
    if (charAt(at) == '#') {
      readComment();
    }
  }

  /** The offset of the colon after the key that starts here, or -1. */
  private int keyEnd() {
    char first = charAt(at);
    int end = closers.lineEnd(at);
    int index = first == '"' || first == '\'' ? quoteEnd(at, end) : at;
    for (; index < end && "#[{|>".indexOf(first) < 0; index++) {
      if (source.charAt(index) == ':' && isBlankAt(index + 1)) {
        return index;
      } else if (startsComment(index)) {
        break;
      }
    }
    return -1;
  }

  private String name(int start, int end) {
    return source.substring(start, end).replace("\"", "").replace("'", "").strip();
  }

  private void readValue() {
    skipSpaces();
    while ("&!*".indexOf(charAt(at)) >= 0) {
      while (!isBlankAt(at)) {
        at++;
      }
      skipSpaces();
    }
    switch (charAt(at)) {
      case '#', '\n', '\r' -> {}
      case '|', '>' -> readBlockScalar();
      case '"', '\'' -> readQuoted(key);
      case '[', '{' -> readFlow(key, 0);
      default -> readPlain();
    }
  }

  private void readComment() {
    int end = closers.lineEnd(at);
    values.readComment(at, end, comments, out);
    at = end;
  }

  private void readBlockScalar() {
    while (!isBlankAt(at)) {
      at++;
    }
    skipSpaces();
    if (charAt(at) == '#') {
      readComment();
    }
    int start = nextLine(at);
    int line = start;
    for (;
        line < source.length() && (isBlankLine(line) || isWithinKey(line));
        line = nextLine(line)) {
      at = closers.lineEnd(line);
    }
    if (line == source.length()) {
      closers.leaveOpen();
    }
    int end = line;
    values.read(key, start, end, () -> EmbeddedText.of(source, start, end), out);
  }

  /** A plain value goes on over the lines that are indented further than its key. */
  private void readPlain() {
    int start = at;
    int end = plainEnd(at);
    for (int line = nextLine(end);
        charAt(afterSpaces(end)) != '#' && line < source.length() && isWithinKey(line);
        line = nextLine(end)) {
      at = afterSpaces(line);
      if (isBlankAt(at) || charAt(at) == '#' || keyEnd() >= 0 || key.depth() == 0) {
        break;
      }
      end = plainEnd(at);
    }
    at = end;
    int last = end;
    values.read(key, start, end, () -> folded(start, last, ' ', Escaping.NONE), out);
    key = key.after(source, start, end);
  }

  private int plainEnd(int start) {
    int lineEnd = closers.lineEnd(start);
    int end = start;
    for (int index = start; index < lineEnd && !startsComment(index); index++) {
      end = source.charAt(index) > ' ' ? index + 1 : end;
    }
    return end;
  }

  private void readQuoted(Key owner) {
    char quote = source.charAt(at);
    int start = at + 1;
    int closer = closers.allClosed() ? quoteEnd(at, source.length()) : source.length();
    if (closer == source.length()) {
      // One that is being typed hides no more than its line.
      closer = quoteEnd(at, closers.lineEnd(at));
      closers.leaveOpen();
    }
    int end = closer;
    at = charAt(end) == quote ? end + 1 : end;
    Escaping escaping = quote == '"' ? Backslashes.IN_QUOTES : text -> text.replace("'", "''");
    values.read(owner, start, end, () -> folded(start, end, quote, escaping), out);
    key = key.after(source, start, end);
  }

  private int quoteEnd(int opener, int limit) {
    if (source.charAt(opener) == '"') {
      return Backslashes.closer(source, '"', opener + 1, limit);
    }
    int index = opener + 1;
    while (index < limit && (source.charAt(index) != '\'' || source.startsWith("''", index))) {
      index += source.charAt(index) == '\'' ? 2 : 1;
    }
    return Math.min(index, limit);
  }

  /** The text of a value in that kind of quotes, without the indents of its later lines. */
  private EmbeddedText folded(int start, int end, char quote, Escaping escaping) {
    EmbeddedText text = new EmbeddedText(source, escaping);
    for (int index = start; index < end; ) {
      char c = source.charAt(index);
      int from = index;
      if (c == '\\' && quote == '"' && index + 1 < end) {
        index = Backslashes.decodeEscape(source, index, end, text);
        continue;
      }
      boolean isBreak = c == '\n' || c == '\r';
      index = isBreak ? afterSpaces(nextLine(index)) : index + (c == '\'' && c == quote ? 2 : 1);
      text.add(isBreak ? '\n' : c, from, Math.min(index, end));
    }
    return text;
  }

  /** Reads a list or a map in brackets. */
  private void readFlow(Key owner, int depth) {
    if (source.startsWith("{{", at) || source.startsWith("{%", at)) {
      int end = closers.lineEnd(at);
      out.code(at, end);
      at = end;
      return;
    }
    Key member = owner;
    for (at++; at < source.length() && !closers.endsParagraph(at); ) {
      char c = source.charAt(at);
      if (c == ']' || c == '}') {
        at++;
        return;
      } else if ((c == '[' || c == '{') && depth < MAX_NESTING) {
        readFlow(member, depth + 1);
      } else if (startsComment(at)) {
        readComment();
      } else if (c <= ' ' || ",:[{".indexOf(c) >= 0) {
        member = c == ',' ? owner : member;
        at++;
      } else {
        member = readFlowScalar(owner, member);
      }
    }
  }

  /** Reads a key or a value within brackets, and returns the key that then holds. */
  private Key readFlowScalar(Key owner, Key member) {
    int start = at;
    boolean quoted = charAt(at) == '"' || charAt(at) == '\'';
    int end = quoted ? Math.min(source.length(), quoteEnd(at, source.length()) + 1) : at + 1;
    while (!quoted
        && ",[]{}\n\r".indexOf(charAt(end)) < 0
        && !startsComment(end)
        && !(charAt(end) == ':' && isBlankAt(end + 1))) {
      end++;
    }
    int last = end;
    if (charAt(afterSpaces(end)) == ':') {
      values.readKey(start, end, out);
      at = end;
      return owner.child(name(start, end), owner.level());
    } else if (quoted) {
      readQuoted(member);
    } else {
      values.read(member, start, end, () -> EmbeddedText.of(source, start, last), out);
    }
    at = Math.max(at, end);
    return member;
  }

  private boolean isWithinKey(int lineStart) {
    return 2 * (afterSpaces(lineStart) - lineStart) > key.level();
  }

  private boolean isBlankLine(int lineStart) {
    return isBlankAt(afterSpaces(lineStart));
  }

  private boolean startsComment(int index) {
    return charAt(index) == '#' && (index == 0 || isBlankAt(index - 1));
  }

  private int nextLine(int from) {
    int end = closers.lineEnd(from);
    return Math.min(source.length(), end + (source.startsWith("\r\n", end) ? 2 : 1));
  }

  private void skipSpaces() {
    at = afterSpaces(at);
  }

  private int afterSpaces(int from) {
    int index = from;
    while (charAt(index) == ' ' || charAt(index) == '\t') {
      index++;
    }
    return index;
  }

  private boolean isBlankAt(int index) {
    return charAt(index) <= ' ';
  }

  /** Past the end there are line breaks. */
  private char charAt(int index) {
    return index < source.length() ? source.charAt(index) : '\n';
  }
}

package dev.oiko.markup.data;

import dev.oiko.markup.scan.Backslashes;
import dev.oiko.markup.scan.Closers;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Escaping;

/**
 * A cursor over the tokens of JSON, with the comments, single quotes and bare keys of JSON5. It
 * reads past any damage.
 */
final class JsonTokens {
  enum Kind {
    OPEN,
    CLOSE,
    COMMA,
    KEY,
    STRING,
    LINE_COMMENT,
    BLOCK_COMMENT,
    END
  }

  private final String source;
  private final Closers closers;
  private int at;
  private int start;
  private int end;

  JsonTokens(String source) {
    this.source = source;
    this.closers = new Closers(source);
  }

  /** Moves to the next token. Numbers and constants are passed over. */
  Kind next() {
    while (at < source.length()) {
      char c = source.charAt(at++);
      start = at;
      if (c == '{' || c == '[') {
        return Kind.OPEN;
      } else if (c == '}' || c == ']') {
        return Kind.CLOSE;
      } else if (c == ',') {
        return Kind.COMMA;
      } else if (c == '"' || c == '\'') {
        readString(c);
        return isBeforeColon() ? Kind.KEY : Kind.STRING;
      } else if (c == '/' && source.startsWith("/", at)) {
        start = at + 1;
        end = closers.lineEnd(at);
        at = end;
        return Kind.LINE_COMMENT;
      } else if (c == '/' && source.startsWith("*", at)) {
        start = at + 1;
        int closer = closers.find("*/", start);
        end = closer < 0 ? closers.paragraphEnd(start) : closer;
        at = closer < 0 ? end : end + 2;
        return Kind.BLOCK_COMMENT;
      } else if (Character.isJavaIdentifierStart(c)) {
        start = at - 1;
        while (at < source.length() && Character.isJavaIdentifierPart(source.charAt(at))) {
          at++;
        }
        end = at;
        if (isBeforeColon()) {
          return Kind.KEY;
        }
      }
    }
    return Kind.END;
  }

  /** A string that is never closed ends with its line. */
  private void readString(char quote) {
    for (char c;
        at < source.length() && (c = source.charAt(at)) != quote && c != '\n' && c != '\r'; ) {
      at += c != '\\' ? 1 : source.startsWith("\r\n", at + 1) ? 3 : 2;
    }
    end = Math.min(at, source.length());
    at = end < source.length() && source.charAt(end) == quote ? end + 1 : end;
  }

  private boolean isBeforeColon() {
    int index = at;
    while (index < source.length() && source.charAt(index) <= ' ') {
      index++;
    }
    return source.startsWith(":", index);
  }

  /** Where the content of a key, a string or a comment starts, after its quote or marker. */
  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** The content as it stands in the source. */
  String raw() {
    return source.substring(start, end);
  }

  /** What the current string reads as. */
  EmbeddedText decoded() {
    Escaping escaping = Escaping.backslashBefore("\\" + source.charAt(start - 1));
    return Backslashes.decode(source, start, end, new EmbeddedText(source, escaping));
  }

  boolean allClosed() {
    return closers.allClosed();
  }
}

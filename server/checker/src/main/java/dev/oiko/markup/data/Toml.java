package dev.oiko.markup.data;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.comments.Comments;
import dev.oiko.markup.scan.Backslashes;
import dev.oiko.markup.scan.Closers;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.Escaping;
import dev.oiko.text.ProseCollector;
import java.util.Optional;

/** TOML. The state is the innermost key that is open, whose level counts the brackets around it. */
public final class Toml extends ScannedFormat<Key> {
  // The levels of keys. Within brackets they are higher.
  private static final int TABLE = 0;
  private static final int MEMBER = 1;

  /** A string in single quotes has no escapes, so an apostrophe must be the curly one. */
  private static final Escaping LITERAL = text -> text.replace('\'', '’');

  private final DataValues values;

  public Toml(DataValues values) {
    this.values = values;
  }

  @Override
  public Key start() {
    return Key.ROOT;
  }

  @Override
  protected Optional<Key> scan(Key key, ProseCollector out) {
    return new Reader(out, key).readAll();
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("#", "", CommentStyle.Place.ANYWHERE);
  }

  private final class Reader {
    private final ProseCollector out;
    private final String source;
    private final Closers closers;
    private final Comments comments;
    private Key key;
    private int at;

    Reader(ProseCollector out, Key key) {
      this.out = out;
      this.source = out.source();
      this.closers = new Closers(source);
      this.comments = new Comments(out);
      this.key = key;
    }

    Optional<Key> readAll() {
      while (at < source.length()) {
        char c = source.charAt(at);
        if (c == '#') {
          readComment();
        } else if (c == '[' && key.level() <= TABLE) {
          readKey(Key.ROOT, TABLE, keyEnd(afterBrackets()));
        } else if (c <= ' ' || "[]{},=".indexOf(c) >= 0) {
          punctuation(c);
        } else {
          readKeyOrValue();
        }
      }
      comments.read();
      return closers.allClosed() ? Optional.of(key) : Optional.empty();
    }

    private int afterBrackets() {
      while (source.startsWith("[", at)) {
        at++;
      }
      return at;
    }

    /** The keys within brackets have odd levels, and the brackets themselves even ones. */
    private void punctuation(char c) {
      int brackets = key.level() & ~1;
      if (c == '[' || c == '{') {
        key = key.nested(Math.max(0, brackets) + 2);
      } else if ((c == ']' || c == '}') && brackets > 0) {
        key = key.outside(brackets);
      } else if (c == ',' ? brackets > 0 : (c == '\n' || c == '\r') && brackets == 0) {
        key = key.outside(brackets + MEMBER);
      }
      at++;
    }

    private void readComment() {
      int end = closers.lineEnd(at);
      values.readComment(at, end, comments, out);
      at = end;
    }

    private void readKeyOrValue() {
      int end = keyEnd(at);
      if (source.startsWith("=", end)
          && !source.startsWith("\"\"", at)
          && !source.startsWith("''", at)) {
        readKey(key, Math.max(0, key.level() & ~1) + MEMBER, end);
      } else if (source.charAt(at) == '"' || source.charAt(at) == '\'') {
        readString();
      } else {
        at = end;
      }
    }

    /** The end of the bare and quoted names that start there. */
    private int keyEnd(int start) {
      int index = start;
      for (char quote = 0; index < source.length(); index++) {
        char c = source.charAt(index);
        if (c == '\n' || c == '\r' || (quote == 0 && "=[]{},#".indexOf(c) >= 0)) {
          break;
        }
        index += quote == '"' && c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') ? c : quote;
      }
      return Math.min(index, source.length());
    }

    private void readKey(Key owner, int level, int end) {
      key = owner;
      for (String name : source.substring(at, end).split("\\.", -1)) {
        key = key.child(name.replace("\"", "").replace("'", "").strip(), level);
      }
      values.readKey(at, end, out);
      at = end;
    }

    private void readString() {
      char quote = source.charAt(at);
      String triple = String.valueOf(quote).repeat(3);
      boolean multiline = source.startsWith(triple, at);
      String closer = multiline ? triple : String.valueOf(quote);
      int start = at + closer.length();
      int index = start;
      boolean searchesOn = multiline && closers.allClosed();
      while (index < source.length()
          && !source.startsWith(closer, index)
          && (searchesOn || "\n\r".indexOf(source.charAt(index)) < 0)) {
        index += quote == '"' && source.charAt(index) == '\\' ? 2 : 1;
      }
      if (multiline && index >= source.length()) {
        closers.leaveOpen();
        index = closers.paragraphEnd(start);
      }
      while (multiline && source.startsWith(triple + quote, index)) {
        index++;
      }
      int end = Math.min(index, source.length());
      values.read(
          key,
          start,
          end,
          () ->
              quote == '"'
                  ? Backslashes.decode(
                      source, start, end, new EmbeddedText(source, Backslashes.IN_QUOTES))
                  : new EmbeddedText(source, multiline ? Escaping.NONE : LITERAL).copy(start, end),
          out);
      key = key.after(source, start, end);
      at = source.startsWith(closer, end) ? end + closer.length() : end;
    }
  }
}

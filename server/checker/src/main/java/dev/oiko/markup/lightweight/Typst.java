package dev.oiko.markup.lightweight;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.NoState;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.scan.Closers;
import dev.oiko.text.ProseCollector;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typst: its markup, and the content blocks within its code. */
public final class Typst extends ScannedFormat<NoState> {
  private static final int MAX_NESTING = 60;

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\w-]*+(?:\\.[\\p{L}_][\\w-]*+)*+");
  private static final Pattern LABEL = Pattern.compile("<[\\w:.-]{1,100}+>");
  private static final Pattern REFERENCE = Pattern.compile("@[\\w-]++(?:[:.][\\w-]++)*+");
  private static final Pattern LINK = Pattern.compile("https?://[^\\s\\]]*+");
  private static final Pattern BLOCK_MARKER =
      Pattern.compile("[ \\t]*+(?:=++|[-+/]|\\d{1,3}\\.)[ \\t]");
  private static final Pattern PROSE_ARGUMENT =
      Pattern.compile("(?:title|alt|caption|description|abstract):\\s*+\"");

  /** These go on to the end of the line. */
  private static final Set<String> KEYWORDS =
      Set.of("let", "set", "show", "import", "include", "if", "for", "while", "context", "return");

  /** Their content goes on in the sentence. */
  private static final Set<String> INLINE_FUNCTIONS =
      Set.of("emph", "strong", "text", "link", "underline", "highlight", "smallcaps", "strike");

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  protected Optional<NoState> scan(NoState state, ProseCollector out) {
    Scanner scanner = new Scanner(out);
    scanner.markup(0, false);
    return scanner.closers.allClosed() ? Optional.of(state) : Optional.empty();
  }

  private static final class Scanner {
    private final ProseCollector out;
    private final String source;
    private final Closers closers;
    private int at;

    Scanner(ProseCollector out) {
      this.out = out;
      this.source = out.source();
      this.closers = new Closers(source);
    }

    /** Reads markup to the end of the chunk, or of the content block that it is in. */
    void markup(int depth, boolean inBlock) {
      int brackets = 0;
      boolean heading = startsBlock();
      while (at < source.length()) {
        int start = at;
        while (at < source.length() && "\\`$#<@/*_~[]\r\nh".indexOf(source.charAt(at)) < 0) {
          at++;
        }
        out.text(start, at);
        char c = at < source.length() ? source.charAt(at) : 0;
        brackets += c == '[' ? 1 : c == ']' ? -1 : 0;
        if (inBlock && brackets < 0) {
          at++;
          return;
        } else if (c == '\n' || c == '\r') {
          if (heading || closers.endsParagraph(at)) {
            out.endBlock();
          }
          out.text(at, ++at);
          heading = startsBlock();
        } else if (c != 0 || at < source.length()) {
          special(c, depth);
        }
      }
      if (inBlock) {
        closers.leaveOpen();
      }
    }

    /**
     * Takes the marker of a heading or an item, if there is one. Returns whether it is a heading's.
     */
    private boolean startsBlock() {
      int start = at;
      if (take(BLOCK_MARKER)) {
        out.endBlock();
      }
      return source.substring(start, at).contains("=");
    }

    private void special(char c, int depth) {
      int start = at;
      boolean inWord = at > 0 && Character.isLetterOrDigit(source.charAt(at - 1));
      if (comment() || (c == '<' && take(LABEL))) {
        return;
      } else if (raw()
          || math()
          || (c == 'h' && take(LINK))
          || (c == '@' && !inWord && take(REFERENCE))) {
        out.opaque(start, at);
      } else if (c == '#' && depth < MAX_NESTING) {
        at++;
        expression(depth + 1);
      } else if (source.startsWith("\\u{", at)) {
        at = closers.after("}", at);
        out.opaque(start, at);
      } else if (c == '\\' && at + 1 < source.length()) {
        at += 2;
        out.text(start + 1, at);
      } else if (c == '~') {
        out.space(start, ++at);
      } else if ((c == '*' || c == '_')
          && !(inWord
              && at + 1 < source.length()
              && Character.isLetterOrDigit(source.charAt(at + 1)))) {
        at++;
      } else {
        out.text(start, ++at);
      }
    }

    private void expression(int depth) {
      int start = at;
      String name = take(NAME) ? source.substring(start, at) : "";
      boolean inline = INLINE_FUNCTIONS.contains(name);
      if (KEYWORDS.contains(name)) {
        out.endBlock();
        code(depth, "\r\n;]");
        return;
      } else if (!inline && !name.equals("footnote")) {
        out.opaque(start - 1, at);
      }
      while (at < source.length() && "([{".indexOf(source.charAt(at)) >= 0) {
        if (inline && source.charAt(at) == '[') {
          at++;
          markup(depth, true);
        } else {
          group(depth);
        }
        if (source.startsWith(".", at)
            && NAME.matcher(source).region(at + 1, source.length()).lookingAt()) {
          at++;
          take(NAME);
        }
      }
    }

    /** Reads a pair of brackets in code. */
    private void group(int depth) {
      char opener = source.charAt(at++);
      if (depth >= MAX_NESTING) {
        return;
      } else if (opener == '[') {
        out.aside(() -> markup(depth + 1, true));
        return;
      }
      code(depth + 1, ")}");
      if (at < source.length()) {
        at++;
      } else {
        closers.leaveOpen();
      }
    }

    /** Reads code up to one of the given characters. */
    private void code(int depth, String enders) {
      while (at < source.length() && enders.indexOf(source.charAt(at)) < 0) {
        int start = at;
        char c = source.charAt(at);
        if ("([{".indexOf(c) >= 0) {
          group(depth);
        } else if (take(PROSE_ARGUMENT)) {
          int body = at;
          int end = skipString();
          out.aside(() -> out.text(body, end));
        } else if (c == '"') {
          at++;
          skipString();
        } else if (!comment() && !raw() && !math()) {
          if (!take(NAME)) {
            at++;
          }
          out.code(start, at);
        }
      }
    }

    /** Moves past a string's closing quote, or to the end of its line. Returns the body's end. */
    private int skipString() {
      while (at < source.length() && "\"\r\n".indexOf(source.charAt(at)) < 0) {
        at = Math.min(source.length(), at + (source.charAt(at) == '\\' ? 2 : 1));
      }
      return source.startsWith("\"", at) ? at++ : at;
    }

    private boolean comment() {
      int start = at;
      if (source.startsWith("//", at)) {
        at = closers.lineEnd(at);
      } else if (source.startsWith("/*", at)) {
        at = closers.after("*/", at + 2);
      } else {
        return false;
      }
      out.comment(start, at);
      return true;
    }

    private boolean raw() {
      int start = at;
      while (source.startsWith("`", at)) {
        at++;
      }
      if (at - start > 2) {
        at = closers.after(source.substring(start, at), at);
      } else if (at - start == 1) {
        closeInParagraph('`');
      }
      return at > start;
    }

    private boolean math() {
      if (!source.startsWith("$", at)) {
        return false;
      }
      at++;
      closeInParagraph('$');
      return true;
    }

    /** Moves past the closer. One that is not in this paragraph has not been typed yet. */
    private void closeInParagraph(char closer) {
      for (int index = at; index < source.length() && !closers.endsParagraph(index); index++) {
        if (source.charAt(index) == closer && (closer == '`' || source.charAt(index - 1) != '\\')) {
          at = index + 1;
          return;
        }
      }
    }

    private boolean take(Pattern pattern) {
      Matcher matcher = pattern.matcher(source).region(at, source.length());
      boolean found = matcher.lookingAt();
      at = found ? matcher.end() : at;
      return found;
    }
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("//", "", CommentStyle.Place.ANYWHERE);
  }
}

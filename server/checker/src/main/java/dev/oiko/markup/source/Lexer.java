package dev.oiko.markup.source;

import dev.oiko.markup.scan.Closers;
import dev.oiko.markup.source.Delimiter.Kind;
import dev.oiko.markup.source.Delimiter.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the comments and strings in a chunk of source code. What lies between them is code. */
final class Lexer {
  /** A comment or string: all of it from {@code start} to {@code end}, and its body within. */
  record Span(Delimiter delimiter, int start, int bodyStart, int bodyEnd, int end) {
    boolean isLineComment() {
      return delimiter.kind() == Kind.COMMENT && !delimiter.has(Trait.MULTILINE);
    }
  }

  private static final int MAX_NESTING = 16;

  private final String source;
  private final List<Delimiter> delimiters;
  private final boolean[] isTrigger = new boolean[128];
  private final Closers closers;

  /** Delimiters that were opened and never closed. They are not searched to the end again. */
  private final Set<Delimiter> unclosed = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * How many more characters may be searched for the ends of interpolations and of JSX; keeps time
   * linear.
   */
  private long budget;

  private final boolean hasJsx;
  private boolean elementLeftOpen;

  Lexer(String source, List<Delimiter> delimiters, boolean hasJsx) {
    this.budget = 1000 + 8L * source.length();
    this.source = source;
    this.delimiters = delimiters;
    this.hasJsx = hasJsx;
    this.closers = new Closers(source);
    for (Delimiter delimiter : delimiters) {
      for (int index = 0; index < delimiter.triggers().length(); index++) {
        isTrigger[delimiter.triggers().charAt(index)] = true;
      }
    }
  }

  List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    for (int index = 0; index < source.length(); ) {
      index = Math.max(index + 1, addSpansAt(index, 0, spans));
    }
    return spans;
  }

  /** Adds the span or the element that starts at the offset. Returns its end, or the offset. */
  int addSpansAt(int start, int depth, List<Span> spans) {
    if (!hasJsx || budget <= 0 || !JsxScanner.mayStartAt(source, start, spans)) {
      return addSpanAt(start, spans);
    }
    int before = spans.size();
    JsxScanner scanner = new JsxScanner(this, source, start, spans);
    scanner.mark(Kind.JSX_BREAK, start);
    if (scanner.element(depth, false)) {
      scanner.mark(Kind.JSX_BREAK, scanner.position() - 1);
      return scanner.position();
    }
    spans.subList(before, spans.size()).clear();
    budget -= scanner.position() - start;
    elementLeftOpen |= scanner.position() >= source.length();
    return start;
  }

  /** As {@link #addSpansAt}, for a comment or a string only. */
  int addSpanAt(int start, List<Span> spans) {
    Span span = spanAt(start, 0);
    if (span == null) {
      return start;
    }
    spans.add(span);
    return span.end;
  }

  boolean allClosed() {
    return unclosed.isEmpty() && !elementLeftOpen;
  }

  private @Nullable Span spanAt(int start, int depth) {
    char c = source.charAt(start);
    if (c >= isTrigger.length || !isTrigger[c]) {
      return null;
    }
    char next = start + 1 < source.length() ? source.charAt(start + 1) : '\n';
    for (Delimiter delimiter : delimiters) {
      if (delimiter.mayOpenWith(c, next) && !unclosed.contains(delimiter)) {
        Matcher opener = delimiter.opener().matcher(source).region(start, source.length());
        if (opener.useTransparentBounds(true).useAnchoringBounds(false).lookingAt()) {
          return close(delimiter, opener, depth);
        }
      }
    }
    return null;
  }

  private @Nullable Span close(Delimiter delimiter, Matcher opener, int depth) {
    String closer = delimiter.closer().apply(opener);
    int start = opener.start();
    int body = opener.end();
    if (closer.isEmpty() || closer.equals(Delimiter.LINE_END)) {
      int end = closer.isEmpty() ? body : closers.lineEnd(body);
      return new Span(delimiter, start, body, end, end);
    } else if (delimiter.has(Trait.PATTERN_CLOSER)) {
      Matcher end = Pattern.compile(closer, Pattern.MULTILINE).matcher(source);
      if (end.find(body)) {
        return new Span(delimiter, start, body, end.start(), end.end());
      }
    } else {
      int end = findCloser(delimiter, opener, closer, depth);
      if (end >= 0) {
        return new Span(delimiter, start, body, end, end + closer.length());
      }
    }
    if (!delimiter.has(Trait.MULTILINE)) {
      // A stray quote, such as an apostrophe in JSX, hides nothing after it.
      return null;
    }
    unclosed.add(delimiter);
    // A comment that is being typed is prose to its end; an open string must not hide the rest.
    int end =
        delimiter.kind() == Kind.COMMENT
            ? source.length()
            : delimiter.kind() == Kind.DOCSTRING ? closers.paragraphEnd(body) : body;
    return new Span(delimiter, start, body, end, end);
  }

  private int findCloser(Delimiter delimiter, Matcher opener, String closer, int depth) {
    String reopener = delimiter.has(Trait.NESTS) ? opener.group(opener.groupCount()) : null;
    boolean escapes = delimiter.has(Trait.ESCAPES);
    boolean interpolates = delimiter.has(Trait.INTERPOLATES) && depth < MAX_NESTING;
    boolean multiline = delimiter.has(Trait.MULTILINE);
    int open = 1;
    for (int index = opener.end(); index < source.length(); index++) {
      char c = source.charAt(index);
      if (c == '\\' && escapes) {
        index += source.startsWith("\r\n", index + 1) ? 2 : 1;
      } else if (source.startsWith(closer, index)) {
        if (--open == 0) {
          return index;
        }
        index += closer.length() - 1;
      } else if (!multiline && (c == '\n' || c == '\r')) {
        break;
      } else if (reopener != null && source.startsWith(reopener, index)) {
        open++;
        index += reopener.length() - 1;
      } else if (interpolates
          && (source.startsWith("${", index)
              || source.startsWith("#{", index)
              || source.startsWith("$(", index))) {
        index = interpolationEnd(index + 1, depth + 1);
      }
    }
    return -1;
  }

  /** The bracket that closes the one at {@code bracket}; or that one, if none does soon. */
  private int interpolationEnd(int bracket, int depth) {
    char opener = source.charAt(bracket);
    int open = 0;
    for (int index = bracket; index < source.length() && budget-- > 0; index++) {
      char c = source.charAt(index);
      Span string = c == '"' || c == '\'' || c == '`' ? spanAt(index, depth) : null;
      if (string != null) {
        budget -= string.end - index;
        index = Math.max(index, string.end - 1);
      } else if (c == opener) {
        open++;
      } else if (c == (opener == '{' ? '}' : ')') && --open == 0) {
        return index;
      }
    }
    return bracket;
  }
}

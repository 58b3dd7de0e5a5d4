package dev.oiko.markup.source;

import dev.oiko.markup.Closers;
import dev.oiko.markup.source.Lexeme.Kind;
import dev.oiko.markup.source.Lexeme.Trait;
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
  record Span(Lexeme lexeme, int start, int bodyStart, int bodyEnd, int end) {
    boolean isLineComment() {
      return lexeme.kind() == Kind.COMMENT && !lexeme.has(Trait.MULTILINE);
    }
  }

  private static final int MAX_NESTING = 16;

  private final String source;
  private final List<Lexeme> lexemes;
  private final boolean[] isTrigger = new boolean[128];
  private final Closers closers;

  /** Lexemes that were opened and never closed. They are not searched to the end again. */
  private final Set<Lexeme> unclosed = Collections.newSetFromMap(new IdentityHashMap<>());

  /** How many more characters may be searched for the ends of interpolations; keeps time linear. */
  private long budget;

  Lexer(String source, List<Lexeme> lexemes) {
    this.budget = 1000 + 8L * source.length();
    this.source = source;
    this.lexemes = lexemes;
    this.closers = new Closers(source);
    lexemes.forEach(lexeme -> lexeme.triggers().chars().forEach(c -> isTrigger[c] = true));
  }

  List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    for (int index = 0; index < source.length(); ) {
      Span span = spanAt(index, 0);
      if (span != null) {
        spans.add(span);
      }
      index = span == null ? index + 1 : Math.max(index + 1, span.end);
    }
    return spans;
  }

  boolean allClosed() {
    return unclosed.isEmpty();
  }

  private @Nullable Span spanAt(int start, int depth) {
    char c = source.charAt(start);
    if (c >= isTrigger.length || !isTrigger[c]) {
      return null;
    }
    for (Lexeme lexeme : lexemes) {
      if (lexeme.triggers().indexOf(c) >= 0 && !unclosed.contains(lexeme)) {
        Matcher opener = lexeme.opener().matcher(source).region(start, source.length());
        if (opener.useTransparentBounds(true).useAnchoringBounds(false).lookingAt()) {
          return close(lexeme, opener, depth);
        }
      }
    }
    return null;
  }

  private @Nullable Span close(Lexeme lexeme, Matcher opener, int depth) {
    String closer = lexeme.closer().apply(opener);
    int start = opener.start();
    int body = opener.end();
    if (closer.isEmpty() || closer.equals(Lexeme.LINE_END)) {
      int end = closer.isEmpty() ? body : closers.lineEnd(body);
      return new Span(lexeme, start, body, end, end);
    } else if (lexeme.has(Trait.PATTERN_CLOSER)) {
      Matcher end = Pattern.compile(closer, Pattern.MULTILINE).matcher(source);
      if (end.find(body)) {
        return new Span(lexeme, start, body, end.start(), end.end());
      }
    } else {
      int end = findCloser(lexeme, opener, closer, depth);
      if (end >= 0) {
        return new Span(lexeme, start, body, end, end + closer.length());
      }
    }
    if (!lexeme.has(Trait.MULTILINE)) {
      // A stray quote, such as an apostrophe in JSX, hides nothing after it.
      return null;
    }
    unclosed.add(lexeme);
    // A comment that is being typed is prose to its end; an open string must not hide the rest.
    int end =
        lexeme.kind() == Kind.COMMENT
            ? source.length()
            : lexeme.kind() == Kind.DOCSTRING ? closers.paragraphEnd(body) : body;
    return new Span(lexeme, start, body, end, end);
  }

  private int findCloser(Lexeme lexeme, Matcher opener, String closer, int depth) {
    String reopener = lexeme.has(Trait.NESTS) ? opener.group(opener.groupCount()) : null;
    boolean escapes = lexeme.has(Trait.ESCAPES);
    boolean interpolates = lexeme.has(Trait.INTERPOLATES) && depth < MAX_NESTING;
    boolean multiline = lexeme.has(Trait.MULTILINE);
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

package dev.oiko.markup.source;

import static java.util.Objects.requireNonNull;

import dev.oiko.markup.html.Elements;
import dev.oiko.markup.html.HtmlTag;
import dev.oiko.markup.source.Delimiter.Kind;
import dev.oiko.markup.source.Lexer.Span;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows one element of JSX for the lexer. What looks like one may be a comparison or the type
 * parameters of a function, so the lexer keeps the spans only if the element is well formed.
 */
final class JsxScanner {
  private static final int MAX_NESTING = 200;

  private static final Map<Kind, Delimiter> PARTS =
      Stream.of(Kind.JSX_TEXT, Kind.JSX_ATTRIBUTE, Kind.JSX_OBJECT, Kind.JSX_BREAK, Kind.LITERAL)
          .collect(Collectors.toMap(Function.identity(), kind -> Delimiter.of(kind, "", "", "")));

  /** After these words a value starts, as it does after a bracket or an operator. */
  private static final List<String> KEYWORDS = List.of("return", "yield", "default", "await");

  private final Lexer lexer;
  private final String source;
  private final List<Span> spans;
  private int at;

  /** A scanner at the {@code <} of an element, which adds what it finds to {@code spans}. */
  JsxScanner(Lexer lexer, String source, int start, List<Span> spans) {
    this.lexer = lexer;
    this.source = source;
    this.spans = spans;
    this.at = start;
  }

  /** Whether an element may start at the offset: it is a {@code <} where a value is due. */
  static boolean mayStartAt(String source, int start, List<Span> spans) {
    if (source.charAt(start) != '<'
        || start + 1 == source.length()
        || !(Character.isLetter(source.charAt(start + 1)) || source.charAt(start + 1) == '>')) {
      return false;
    }
    int end = start;
    for (int last = spans.size() - 1; ; end = spans.get(last--).start()) {
      while (end > 0 && source.charAt(end - 1) <= ' ') {
        end--;
      }
      if (last < 0
          || spans.get(last).end() < end
          || spans.get(last).delimiter().kind() != Kind.COMMENT) {
        break;
      }
    }
    int after = end;
    return end == 0
        || "(,=:?[{};&|>".indexOf(source.charAt(end - 1)) >= 0
        || KEYWORDS.stream().anyMatch(word -> source.startsWith(word, after - word.length()));
  }

  /** How far it has read. */
  int position() {
    return at;
  }

  /** Reads the element, and returns whether it is one. */
  boolean element(int depth, boolean inCode) {
    int nameStart = ++at;
    skipName();
    String name = source.substring(nameStart, at);
    boolean isCode = inCode || Elements.holdsCode(name);
    boolean isInline = Elements.isInline(name);
    if (!isInline) {
      mark(Elements.standsInSentence(name) ? Kind.JSX_OBJECT : Kind.JSX_BREAK, nameStart);
    }
    if (depth >= MAX_NESTING || !attributes(depth)) {
      return false;
    }
    boolean hasChildren = source.charAt(at) == '>';
    at += hasChildren ? 1 : 2;
    if (hasChildren && !children(name, depth, isCode)) {
      return false;
    } else if (!isInline && !Elements.standsInSentence(name)) {
      mark(Kind.JSX_BREAK, at - 1);
    }
    return true;
  }

  /** Reads up to the {@code >} or {@code />} of a start tag. */
  private boolean attributes(int depth) {
    String name = "";
    while (at < source.length() && source.charAt(at) != '>' && !source.startsWith("/>", at)) {
      char c = source.charAt(at);
      int start = at;
      if (c <= ' ' || c == '=') {
        at++;
      } else if (c == '"' || c == '\'') {
        int end = source.indexOf(c, start + 1);
        at = end < 0 ? source.length() : end + 1;
        add(HtmlTag.isProseAttribute(name) ? Kind.JSX_ATTRIBUTE : Kind.LITERAL, start + 1, at - 1);
      } else if (c == '{') {
        expression(depth);
      } else if (c == '<' && name.isEmpty()) {
        // The type arguments of a component.
        at = source.indexOf('>', at) < 0 ? source.length() : source.indexOf('>', at) + 1;
      } else if (c == '/') {
        at = lexer.addSpanAt(at, spans);
      } else {
        skipName();
        name = source.substring(start, at);
      }
      if (at == start) {
        return false;
      }
    }
    return at < source.length();
  }

  private boolean children(String name, int depth, boolean isCode) {
    while (true) {
      int start = at;
      while (at < source.length() && "<>{}".indexOf(source.charAt(at)) < 0) {
        at++;
      }
      add(isCode ? Kind.LITERAL : Kind.JSX_TEXT, start, at);
      if (at == source.length() || ">}".indexOf(source.charAt(at)) >= 0) {
        return false;
      } else if (source.startsWith("</", at)) {
        return endTag(name);
      } else if (source.startsWith("{\" \"}", at) || source.startsWith("{' '}", at)) {
        add(Kind.JSX_TEXT, at + 2, at + 3);
        at += "{' '}".length();
      } else if (source.charAt(at) == '{') {
        mark(Kind.JSX_OBJECT, at);
        expression(depth);
      } else if (!element(depth + 1, isCode)) {
        return false;
      }
    }
  }

  private boolean endTag(String name) {
    if (!source.startsWith(name, at + 2)) {
      return false;
    }
    at += name.length() + 2;
    while (at < source.length() && source.charAt(at) <= ' ') {
      at++;
    }
    return at < source.length() && source.charAt(at++) == '>';
  }

  /** Reads code in braces; to the end of the chunk if they are not closed. */
  private void expression(int depth) {
    for (int open = 0; at < source.length(); ) {
      char c = source.charAt(at);
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      at = Math.max(at + 1, lexer.addSpansAt(at, depth + 1, spans));
      if (open == 0) {
        return;
      }
    }
  }

  private void skipName() {
    while (at < source.length()
        && (Character.isJavaIdentifierPart(source.charAt(at))
            || ".:-".indexOf(source.charAt(at)) >= 0)) {
      at++;
    }
  }

  /** Adds a span that has no text, and only says what the place does to the sentence. */
  void mark(Kind kind, int offset) {
    spans.add(new Span(requireNonNull(PARTS.get(kind)), offset, offset, offset, offset));
  }

  private void add(Kind kind, int start, int end) {
    if (start < end) {
      spans.add(new Span(requireNonNull(PARTS.get(kind)), start, start, end, end));
    }
  }
}

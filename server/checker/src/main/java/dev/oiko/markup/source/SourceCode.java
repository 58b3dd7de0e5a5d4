package dev.oiko.markup.source;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.NoState;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.comments.CommentProse;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.markup.source.Delimiter.Kind;
import dev.oiko.text.Identifiers;
import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Source code, of which comments and documentation strings are prose. */
public final class SourceCode extends ScannedFormat<NoState> {
  /** What else is prose. */
  public record Options(boolean strings, boolean identifiers) {
    public static final Options DEFAULT = new Options(false, false);
  }

  /** Shorter parts of names are mostly abbreviations. */
  private static final int MIN_IDENTIFIER_PART = 4;

  private static final InlineSyntax STRING =
      new InlineSyntax(
          InlineSyntax.gap("\\", "\\\\[nrt]"),
          InlineSyntax.ESCAPE,
          InlineSyntax.opaque(
              "\\%{$#",
              "\\\\[ux]\\{?\\p{XDigit}{1,8}+\\}?|%[-+#\\d.]{0,9}+(?:\\(\\w++\\))?[hlz]{0,2}[a-zA-Z]|[$#]?\\{[^{}]{0,100}+\\}"),
          InlineSyntax.BACKTICKS);

  /** The stars down the side of a block comment, and the marks after its opener. */
  private static final Pattern DECORATION =
      Pattern.compile("\\G[*!|]++|^[ \\t]*+\\*++(?=\\s|$)", Pattern.MULTILINE);

  private final List<Delimiter> delimiters;
  private final CommentStyle commentStyle;
  private final Options options;

  public SourceCode(SourceLanguage language, Options options) {
    this.delimiters = language.delimiters().stream().map(Delimiters::named).toList();
    this.commentStyle = Delimiters.commentStyle(language.delimiters());
    this.options = options;
  }

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  protected Optional<NoState> scan(NoState state, ProseCollector out) {
    Lexer lexer = new Lexer(out.source(), delimiters);
    List<Lexer.Span> spans = lexer.spans();
    if (!out.isDiscarding()) {
      read(spans, out);
    }
    return lexer.allClosed() ? Optional.of(state) : Optional.empty();
  }

  private void read(List<Lexer.Span> spans, ProseCollector out) {
    String source = out.source();
    List<Lexer.Span> comments = new ArrayList<>();
    char[] blanked = source.toCharArray();
    int position = 0;
    for (Lexer.Span span : spans) {
      readCode(
          position,
          span.delimiter().kind() == Kind.DOCSTRING ? span.bodyStart() : span.start(),
          out);
      position = span.end();
      if (isComment(span, source)) {
        comments.add(span);
        blankMarkers(span, source, blanked);
        out.comment(span.bodyStart(), span.bodyEnd());
      } else if (options.strings()
          && span.delimiter().kind() != Kind.LITERAL
          && span.delimiter().kind() != Kind.COMMENT) {
        readString(span, out);
      }
    }
    readCode(position, source.length(), out);
    out.readAs(new String(blanked));
    for (int first = 0, last; first < comments.size(); first = last + 1) {
      last = first;
      while (last + 1 < comments.size()
          && continues(comments.get(last), comments.get(last + 1), source)) {
        last++;
      }
      CommentProse.read(
          out, indentStart(comments.get(first), out.source()), comments.get(last).bodyEnd());
    }
  }

  private static boolean isComment(Lexer.Span span, String source) {
    if (span.delimiter().kind() != Kind.DOCSTRING) {
      return span.delimiter().kind() == Kind.COMMENT && !source.startsWith("#!", span.start());
    }
    int before = span.start() - 1;
    while (before >= 0 && source.charAt(before) <= ' ') {
      before--;
    }
    // At the start of a line, but within an expression, it is an ordinary string.
    return before < 0
        || source.charAt(span.start()) == '('
        || "=(,[+\\".indexOf(source.charAt(before)) < 0;
  }

  private static void blankMarkers(Lexer.Span span, String source, char[] blanked) {
    for (int index = span.start(); index < span.bodyStart(); index++) {
      blanked[index] = blanked[index] < ' ' ? blanked[index] : ' ';
    }
    if (span.delimiter().kind() == Kind.COMMENT
        && !span.isLineComment()
        && span.bodyStart() > span.start()) {
      Matcher marks = DECORATION.matcher(source).region(span.bodyStart(), span.bodyEnd());
      while (marks.find()) {
        for (int index = marks.start(); index < marks.end(); index++) {
          blanked[index] = blanked[index] == '\t' ? '\t' : ' ';
        }
      }
    }
  }

  /** Where the white space before the body starts, so that the first line's indent is right. */
  private static int indentStart(Lexer.Span span, String blanked) {
    int start = span.bodyStart();
    while (start > 0 && (blanked.charAt(start - 1) == ' ' || blanked.charAt(start - 1) == '\t')) {
      start--;
    }
    return start;
  }

  /** Whether a line comment is on the line after another, with no code before it. */
  private static boolean continues(Lexer.Span previous, Lexer.Span next, String source) {
    if (!previous.isLineComment() || !next.isLineComment()) {
      return false;
    }
    String between = source.substring(previous.end(), next.start());
    return between.isBlank() && (between + "x").lines().count() == 2;
  }

  private void readCode(int start, int end, ProseCollector out) {
    if (!options.identifiers()) {
      out.code(start, end);
      return;
    }
    Identifiers.forEachWord(
        out.source(),
        start,
        end,
        (from, to) -> {
          if (to - from >= MIN_IDENTIFIER_PART) {
            out.text(from, to);
            out.endBlockOfCode();
          }
        });
  }

  private static void readString(Lexer.Span span, ProseCollector out) {
    STRING.read(out, span.bodyStart(), span.bodyEnd());
    out.endBlockOfCode();
  }

  @Override
  public CommentStyle commentStyle() {
    return commentStyle;
  }
}

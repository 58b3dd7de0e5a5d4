package dev.oiko.markup.source;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.NoState;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.comments.CommentProse;
import dev.oiko.markup.source.Delimiter.Kind;
import dev.oiko.text.Escaping;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Source code, of which comments and documentation strings are prose. */
public final class SourceCode extends ScannedFormat<NoState> {
  /** How closely a part of the code is read. */
  public enum Reading {
    NONE,
    /** For near-certain slips only. */
    SKIM,
    FULL;

    /** The reading for a setting such as {@code checkStrings}, which is null if nobody set it. */
    public static Reading of(@Nullable Boolean setting) {
      return setting == null ? SKIM : setting ? FULL : NONE;
    }
  }

  /** What else is prose. */
  public record Options(Reading strings, Reading identifiers) {
    public static final Options DEFAULT = new Options(Reading.SKIM, Reading.SKIM);
    public static final Options COMMENTS_ONLY = new Options(Reading.NONE, Reading.NONE);
  }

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
      } else if (options.strings() != Reading.NONE
          && span.delimiter().kind() != Kind.LITERAL
          && span.delimiter().kind() != Kind.COMMENT) {
        readString(span, out);
      }
    }
    readCode(position, source.length(), out);
    out.endBlock(Prose.Role.SKIMMED_NAMES);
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
    if (options.identifiers() == Reading.FULL) {
      NameProse.readAll(out, start, end);
      return;
    }
    out.code(start, end);
    if (options.identifiers() == Reading.SKIM) {
      NameProse.skim(out, start, end);
    }
  }

  private void readString(Lexer.Span span, ProseCollector out) {
    String source = out.source();
    boolean skims = options.strings() == Reading.SKIM;
    if (skims && !StringProse.hasPhrase(source, span.bodyStart(), span.bodyEnd())) {
      return;
    }
    // A prefix makes a string raw, as in Python.
    boolean raw = span.start() > 0 && "rR".indexOf(source.charAt(span.start() - 1)) >= 0;
    boolean hasEscapes = span.delimiter().has(Delimiter.Trait.ESCAPES) && !raw;
    String closer = source.substring(span.bodyEnd(), span.end());
    out.escaped(
        hasEscapes
            ? Escaping.backslashBefore("\\" + closer)
            : closer.equals("'") ? text -> text.replace('\'', '’') : Escaping.NONE,
        () -> {
          StringProse.read(out, span.bodyStart(), span.bodyEnd(), hasEscapes);
          out.endBlock(skims ? Prose.Role.SKIMMED_CODE : Prose.Role.CODE);
        });
  }

  @Override
  public CommentStyle commentStyle() {
    return commentStyle;
  }
}

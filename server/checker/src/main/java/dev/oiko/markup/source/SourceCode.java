package dev.oiko.markup.source;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.NoState;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.comments.Comments;
import dev.oiko.markup.source.Delimiter.Kind;
import dev.oiko.text.Escaping;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.Optional;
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

    /** Only what was asked for. */
    public Options withoutSkimming() {
      return new Options(
          strings == Reading.SKIM ? Reading.NONE : strings,
          identifiers == Reading.SKIM ? Reading.NONE : identifiers);
    }
  }

  /** In the table of languages, this stands among the delimiters. */
  private static final String JSX = "jsx";

  private static final int MAX_KEY_LENGTH = 100;

  private final List<Delimiter> delimiters;
  private final boolean hasJsx;
  private final boolean isGo;
  private final CommentStyle commentStyle;
  private final Options options;

  public SourceCode(SourceLanguage language, Options options) {
    this.delimiters =
        language.delimiters().stream()
            .filter(name -> !name.equals(JSX))
            .map(Delimiters::named)
            .toList();
    this.hasJsx = language.delimiters().contains(JSX);
    this.isGo = language.ids().contains("go");
    this.commentStyle = Delimiters.commentStyle(language.delimiters());
    this.options = options;
  }

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  protected Optional<NoState> scan(NoState state, ProseCollector out) {
    Lexer lexer = new Lexer(out.source(), delimiters, hasJsx);
    List<Lexer.Span> spans = lexer.spans();
    if (!out.isDiscarding()) {
      read(spans, out);
    }
    return lexer.allClosed() ? Optional.of(state) : Optional.empty();
  }

  private void read(List<Lexer.Span> spans, ProseCollector out) {
    String source = out.source();
    Comments comments = new Comments(out, isGo);
    int position = 0;
    for (Lexer.Span span : spans) {
      Kind kind = span.delimiter().kind();
      readCode(position, kind == Kind.DOCSTRING ? span.bodyStart() : span.start(), out);
      position = span.end();
      if (!isComment(span, source)) {
        if (options.strings() != Reading.NONE && (kind == Kind.STRING || kind == Kind.DOCSTRING)) {
          readString(span, out);
        }
      } else if (span.isLineComment()) {
        comments.line(span.start(), span.bodyStart(), span.bodyEnd());
      } else if (kind == Kind.DOCSTRING) {
        comments.docstring(span.start(), span.bodyStart(), span.bodyEnd());
      } else {
        comments.block(span.start(), span.bodyStart(), span.bodyEnd());
      }
    }
    readCode(position, source.length(), out);
    out.endBlock(Prose.Role.SKIMMED_NAMES);
    if (hasJsx) {
      JsxProse.read(spans, out);
    }
    comments.read();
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
      // It is a key, a path or a name, unless it is a blob.
      out.code(span.bodyStart(), Math.min(span.bodyEnd(), span.bodyStart() + MAX_KEY_LENGTH));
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

package dev.oiko.markup.lightweight;

import static dev.oiko.markup.scan.InlineSyntax.markup;
import static dev.oiko.markup.scan.InlineSyntax.opaque;
import static dev.oiko.markup.scan.InlineSyntax.reference;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Format;
import dev.oiko.markup.Line;
import dev.oiko.markup.Lines;
import dev.oiko.markup.NoState;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.markup.scan.LineReader;
import dev.oiko.markup.scan.SphinxDirectives;
import dev.oiko.text.Casing;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** reStructuredText, with the directives and roles of Sphinx. */
public final class ReStructuredText implements Format<NoState> {
  private static final InlineSyntax INLINE =
      new InlineSyntax(
          opaque("`", "``.{1,400}?``(?!`)"),
          markup(":", ":(?:ref|doc|term|any|download|numref):`([^`<]{1,300}+)<[^`]{1,300}+`"),
          reference(":", ":term:`([^`]{1,300}+)`"),
          markup(
              ":",
              ":(?:emphasis|strong|dfn|abbr|guilabel|menuselection|title-reference):`([^`]{1,300}+)`"),
          opaque(":", ":[\\w:.+-]{1,40}+`[^`]{1,400}+`"),
          reference("`", "`([^`<]{1,300}+)`_(?!_)"),
          markup("`", "`([^`<]{1,300}+)(?:<[^`]{1,500}+)?`__?"),
          reference("_", "(?<!\\w)_`([^`]{1,300}+)`"),
          opaque("`", "`[^`]{1,400}+`(?::[\\w:-]{1,40}+)?"),
          opaque("|", "\\|[^|\\s][^|]{0,60}+(?<!\\s)\\|_{0,2}"),
          markup("[", "\\[[\\w#*.-]{1,60}+\\]_(?!\\w)"),
          markup("\\", "\\\\\\s"),
          InlineSyntax.ESCAPE,
          // Sphinx writes parameters in emphasis.
          InlineSyntax.name("*", "(?<![\\w*])\\*([a-z]{1,60}+)\\*(?!\\*)"),
          markup("*", "(?<!\\w)\\*\\*(?=\\S)([^*]{1,400}+)\\*\\*"),
          markup("*", "(?<!\\w)\\*(?=\\S)([^*]{1,400}+)\\*"));

  private static final Pattern EXPLICIT = Pattern.compile("(?:\\.\\.|__)(?:\\s|$)");
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\.\\.\\s++(?:\\|[^|]++\\|\\s++)?((?:[\\w.+-]++:(?!:))*+[\\w.+-]++) ?::");
  private static final Pattern FOOTNOTE = Pattern.compile("\\.\\.\\s++\\[[^\\]]++\\]");
  private static final Pattern FIELD = Pattern.compile(":([^:`]{1,100}+):(?:\\s|$)");
  private static final Pattern ITEM =
      Pattern.compile("(?:(?:[-*+•]|\\(?(?:\\d{1,3}|#|[a-zA-Z])[.)])\\s++)++");
  private static final Pattern RULE =
      Pattern.compile("(\\p{Punct})\\1{2,}+[-=+ ]*+$|\\+[-=+]++\\s*+$|=++(?: ++=++)++\\s*+$");

  /** Fields and options whose values are names, not prose. */
  private static final Pattern NAMING_FIELD =
      Pattern.compile(
          "(?i)(?:r|var)?type\\b.*|authors?|contact|copyright|tags|slug|keywords|orphan|tocdepth|meta .*");

  private static final Set<String> PROSE_OPTIONS = Set.of("alt", "caption", "synopsis");

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  /** Every construct ends at an unindented line after a blank one. */
  @Override
  public NoState cut(Lines lines, NoState state) {
    String line;
    do {
      line = lines.next();
    } while (lines.hasNext()
        && !(line.isBlank() && !lines.peek().isEmpty() && lines.peek().charAt(0) > ' '));
    return state;
  }

  @Override
  public void read(NoState state, ProseCollector out) {
    new BlockReader(out).readAll();
  }

  private static final class BlockReader extends LineReader {
    /** The indent of the current paragraph's text. */
    private int indent;

    BlockReader(ProseCollector out) {
      super(out, Line.of(out.source()), INLINE);
    }

    @Override
    protected void read(Line line) {
      Line content = line.content();
      Matcher field = content.opening(FIELD);
      Matcher item = inParagraph() && line.indent() == indent ? null : content.opening(ITEM);
      if (content.opensWith(EXPLICIT)) {
        readExplicit(line);
        return;
      } else if (content.opensWith(RULE)) {
        labelParagraph();
        endParagraph();
        return;
      } else if (content.text().startsWith(">>> ")) {
        code(line);
        takeWhile(next -> !next.isBlank()).forEach(this::code);
        return;
      } else if (content.text().startsWith("| ") && content.text().stripTrailing().endsWith("|")) {
        cells(content);
      } else if (field != null) {
        code(
            NAMING_FIELD.matcher(field.group(1)).matches()
                ? content
                : new Line(content.start(), field.group()));
        if (!NAMING_FIELD.matcher(field.group(1)).matches()) {
          prose(content.after(field.end()));
        }
        indent = line.indent();
      } else if (item != null) {
        startItem(content.after(item.end()));
        indent = line.indent() + item.end();
      } else {
        if (line.indent() != indent) {
          endParagraph();
        }
        prose(content);
        indent = line.indent();
      }
      if (content.text().stripTrailing().endsWith("::")) {
        takeIndented(indent).forEach(this::code);
      }
    }

    private void readExplicit(Line line) {
      Line content = line.content();
      Matcher directive = content.opening(DIRECTIVE);
      Matcher footnote = content.opening(FOOTNOTE);
      if (directive != null) {
        readDirective(line, Casing.lower(directive.group(1)), content.after(directive.end()));
      } else if (footnote != null) {
        startItem(content.after(footnote.end()));
        indent = line.indent() + ".. ".length();
      } else {
        comment(line);
        if (content.text().startsWith(".. _") && content.text().indexOf(':') > 0) {
          out.defines(content.text().substring(0, content.text().indexOf(':')));
        }
        // Two dots alone, and then a blank line, are an empty comment.
        List<Line> body = takeWhile(next -> !next.isBlank() && next.indent() > line.indent());
        body.forEach(this::comment);
        if (!body.isEmpty()
            || (content.text().strip().length() > 2 && !content.text().startsWith(".. _"))) {
          takeIndented(line.indent()).forEach(this::comment);
        }
      }
    }

    private void readDirective(Line line, String name, Line argument) {
      boolean isText = SphinxDirectives.hasTextArgument(name);
      boolean isCode = SphinxDirectives.holdsCode(name);
      Consumer<Line> head = isText ? this::prose : this::code;
      endParagraph();
      head.accept(argument);
      String last = argument.text();
      for (Line next : takeWhile(next -> !next.isBlank() && next.indent() > line.indent())) {
        Matcher option = next.content().opening(FIELD);
        if (option != null) {
          endParagraph();
          head = PROSE_OPTIONS.contains(option.group(1)) ? this::prose : this::code;
        }
        head.accept(option == null ? next : next.content().after(option.end()));
        last = next.text();
      }
      endParagraph();
      if (isCode) {
        takeIndented(line.indent()).forEach(this::code);
      } else if (isText && last.stripTrailing().endsWith("::")) {
        takeIndented(line.indent() + ".. ".length()).forEach(this::code);
      }
    }
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("..", "", CommentStyle.Place.OWN_PARAGRAPH);
  }
}

package dev.oiko.markup.lightweight;

import static dev.oiko.markup.scan.InlineSyntax.WORD_START;
import static dev.oiko.markup.scan.InlineSyntax.aside;
import static dev.oiko.markup.scan.InlineSyntax.markup;
import static dev.oiko.markup.scan.InlineSyntax.opaque;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.Line;
import dev.oiko.markup.NoState;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.markup.scan.LineReader;
import dev.oiko.text.ProseCollector;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** AsciiDoc, in Asciidoctor's form and the older one with underlined titles. */
public final class AsciiDoc extends ScannedFormat<NoState> {
  private static final InlineSyntax INLINE =
      new InlineSyntax(
          markup("\"'", "[\"']`([^`]{1,400}+)`[\"']"),
          markup("`", "``([^`']{1,400}+)''"),
          InlineSyntax.BACKTICKS,
          opaque("+", "(?<!\\w)(\\+{1,3}+)(?=\\S).{1,300}?(?<=\\S)\\1(?!\\w)"),
          opaque("{", "\\{[\\w:-]{1,80}+\\}"),
          markup("<", "<<[^,<>]{1,200}+,([^<>]{1,300}+)>>"),
          opaque("<", "<<[^<>]{1,200}+>>|<[\\w-]{1,60}+>"),
          markup(
              "[(",
              "\\[\\[[^\\[\\]]{1,200}+\\]\\]|\\[[.#][\\w.#-]{1,80}+\\]|\\(\\(\\([^()]{1,200}+\\)\\)\\)"),
          aside(
              WORD_START,
              "footnote:[\\w-]{0,60}+\\[((?:[^\\[\\]]{1,999}+|\\[[^\\]]{0,200}+\\]){1,20}+)\\]"),
          aside(WORD_START, "image:[^\\s\\[]{1,300}+\\[([^\\],=]{1,300}+)(?:,[^\\]]{0,200}+)?\\]"),
          markup(
              WORD_START,
              "(?:link|xref|https?|mailto):[^\\s\\[]{1,500}+\\[([^\\]=^]{2,300}?)\\^?(?:,\\s?\\w++=[^\\]]{0,200}+)?\\]"),
          opaque(WORD_START, "[a-z]{2,20}+:[^\\s\\[]{0,500}+\\[[^\\]]{0,400}+\\]"),
          InlineSyntax.ENTITY,
          InlineSyntax.ESCAPE,
          markup(
              "*_#",
              "\\*\\*|__|##|(?<!\\w)[*_#](?=\\w[^*_#]{0,400}+[*_#](?!\\w))|(?<=[\\w.,?!])(?<!_\\w{1,40})[*#](?!\\w)"),
          markup("_", "(?<=[A-Za-z.,?!])_(?!\\w)"));

  private static final Pattern VERBATIM_DELIMITER =
      Pattern.compile("(?:-{4,}+|\\.{4,}+|\\+{4,}+|/{4,}+)\\s*+$|```");
  private static final Pattern OTHER_DELIMITER =
      Pattern.compile("(?:([=*_~^])\\1{2,}+|--|\\+|[|,:!]={3,}+|'{3,}+|<<<|---)\\s*+$");
  private static final Pattern ATTRIBUTE = Pattern.compile(":!?([\\w-]++)!?:(?:\\s|$)");
  private static final Pattern BLOCK_STYLE = Pattern.compile("\\[.*\\]\\s*+$");
  private static final Pattern VERBATIM_STYLE =
      Pattern.compile(
          "\\[(?:source|listing|literal|pass|stem|\\w*math|comment|verse|synopsis|plantuml|mermaid|,)");
  private static final Pattern IMAGE =
      Pattern.compile("image::[^\\[]*+\\[\"?([^\\],=\"]*+)(?![=])");
  private static final Pattern BLOCK_MACRO = Pattern.compile("\\w++::\\S*?\\[.*\\]\\s*+$");
  private static final Pattern TITLE = Pattern.compile("(?:={1,6}|#{1,6})\\s|\\.(?=[^\\s.])");
  private static final Pattern ITEM =
      Pattern.compile(
          "\\s*+(?:[*.-]{1,5}+|\\d{1,3}\\.|<(?:\\d{1,3}|\\.)>|NOTE:|TIP:|WARNING:|IMPORTANT:|CAUTION:)\\s++(?:\\[[ x*]\\]\\s)?");
  private static final Pattern TERM = Pattern.compile("(.{1,200}?)(?::{2,4}|;;)(?:\\s|$)");
  private static final Pattern CELL = Pattern.compile("[\\d.*+<>^adehlms]{0,8}+(?=\\|)");
  private static final Set<String> PROSE_ATTRIBUTES = Set.of("description", "doctitle", "navtitle");

  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  protected Optional<NoState> scan(NoState state, ProseCollector out) {
    return new BlockReader(out).readAllClosed() ? Optional.of(state) : Optional.empty();
  }

  private static final class BlockReader extends LineReader {
    /** The line before, if it was text that may be an underlined title. */
    private @Nullable Line possibleTitle;

    private boolean verbatimStyle;
    private boolean afterTerm;

    BlockReader(ProseCollector out) {
      super(out, Line.of(out.source()), INLINE);
    }

    @Override
    protected void read(Line line) {
      Line above = inParagraph() ? possibleTitle : null;
      possibleTitle = null;
      String text = line.text().stripTrailing();
      if (above != null
          && text.matches("-++|\\+++")
          && Math.abs(text.length() - above.text().length()) <= 2) {
        endParagraph();
      } else if (line.opensWith(VERBATIM_DELIMITER) || (verbatimStyle && text.equals("--"))) {
        String closer = text.startsWith("```") ? "```" : text;
        endParagraph();
        verbatimStyle = false;
        takeThrough(next -> next.text().stripTrailing().equals(closer))
            .forEach(text.startsWith("/") ? this::comment : this::code);
      } else if (text.startsWith("//")) {
        comment(line);
      } else if (line.opensWith(BLOCK_STYLE)) {
        endParagraph();
        verbatimStyle |= line.opensWith(VERBATIM_STYLE);
      } else if (!readMarker(line)) {
        readText(line);
      }
    }

    /** Reads a line that is mostly markup, and returns whether it is one. */
    private boolean readMarker(Line line) {
      Matcher attribute = line.opening(ATTRIBUTE);
      Matcher image = line.opening(IMAGE);
      Matcher title = inParagraph() ? null : line.opening(TITLE);
      if (attribute != null && PROSE_ATTRIBUTES.contains(attribute.group(1))) {
        title(line.after(attribute.end()));
      } else if (image != null) {
        title(new Line(line.start() + image.start(1), image.group(1)));
      } else if (attribute != null
          || line.opensWith(BLOCK_MACRO)
          || line.opensWith(OTHER_DELIMITER)) {
        code(line);
      } else if (title != null) {
        title(line.after(title.end()));
        if (line.text().startsWith("= ")) {
          // The authors and the revision.
          takeWhile(next -> next.text().matches("[^:/\\s].*(?:<\\S+@\\S+>|;.*)|v\\d.*"))
              .forEach(this::code);
        }
      } else {
        return false;
      }
      return true;
    }

    private void readText(Line line) {
      Matcher item = line.opening(ITEM);
      Matcher term = line.opening(TERM);
      Matcher cell = line.opening(CELL);
      // The text of a term is indented, and so is a literal paragraph.
      boolean literal =
          line.indent() > 0 && !inParagraph() && item == null && term == null && !afterTerm;
      afterTerm = false;
      if (verbatimStyle || literal) {
        verbatimStyle = false;
        code(line);
        takeWhile(next -> !next.isBlank() && !next.text().equals("+")).forEach(this::code);
      } else if (cell != null) {
        cells(line.after(cell.end()));
      } else if (item != null) {
        startItem(line.after(item.end()));
      } else if (term != null) {
        title(new Line(line.start(), term.group(1)));
        if (term.group(1).strip().indexOf(' ') < 0) {
          // A term of one word is mostly the name of an option or a field.
          out.code(line.start(), line.start() + term.end(1));
        }
        afterTerm = line.after(term.end()).isBlank();
        if (!afterTerm) {
          prose(line.after(term.end()));
        }
      } else {
        possibleTitle = inParagraph() ? null : line;
        prose(line);
      }
    }
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("//", "", CommentStyle.Place.OWN_LINE);
  }
}

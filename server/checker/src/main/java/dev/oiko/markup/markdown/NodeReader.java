package dev.oiko.markup.markdown;

import static dev.oiko.markup.scan.InlineSyntax.WORD_START;
import static dev.oiko.markup.scan.InlineSyntax.aside;
import static dev.oiko.markup.scan.InlineSyntax.gap;
import static dev.oiko.markup.scan.InlineSyntax.markup;
import static dev.oiko.markup.scan.InlineSyntax.opaque;
import static dev.oiko.markup.scan.InlineSyntax.reference;

import dev.oiko.markup.FormatLookup;
import dev.oiko.markup.Line;
import dev.oiko.markup.html.Dialect;
import dev.oiko.markup.html.TagReader;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.text.Escaping;
import dev.oiko.text.Label;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Turns a parsed chunk into prose. Text is read from the source, so that every offset is exact. */
final class NodeReader {
  /** What the parser leaves in text: wiki links, footnotes, citations, alerts, tasks and JSX. */
  private static final InlineSyntax TEXT =
      new InlineSyntax(
          InlineSyntax.ESCAPE,
          InlineSyntax.ENTITY,
          markup("[", "\\[\\[[^\\[\\]|]{1,200}+\\|([^\\[\\]]{1,200}+)\\]\\]"),
          opaque("[", "\\[\\[[^\\[\\]]{1,200}+\\]\\]|\\[-?@[^\\[\\]]{1,200}+\\]"),
          aside("^", "\\^\\[([^\\[\\]]{1,999}+)\\]"),
          markup("=", "(?<![\\w=])==(?=\\S)([^=]{1,300}+)(?<=\\S)=="),
          opaque("[(", "[\\[(][\\w -]{1,40}+::[^\\[\\]()]{0,200}+[\\])]"),
          opaque(WORD_START, "(?<![^\\r\\n])[\\w-]{1,40}+::(?= )"),
          markup("[~", "\\[[\\^!][^\\[\\]\\s]{1,100}+\\]|\\[[ xX]\\](?=\\s)|~~"),
          gap(
              "<",
              "</?[A-Z][\\w.]{0,60}+(?:\\s++[\\w-]{1,40}+(?:=\"[^\"]{0,300}+\")?){0,20}+(?:\\s*+/?>|=)"),
          opaque("<", "<%.{0,500}?%>"));

  /** In a block of HTML, the parser has not looked for Markdown, though many generators do. */
  private static final InlineSyntax HTML_TEXT =
      new InlineSyntax(
          InlineSyntax.ENTITY,
          InlineSyntax.BACKTICKS,
          InlineSyntax.TEMPLATE_TAG,
          markup("[", "\\[([^\\[\\]]{1,300}+)\\](?:\\([^)]{1,500}+\\)|\\[[^\\[\\]]{0,100}+\\])"));

  /** The roles of MyST that show prose: as their title, or as all of their content. */
  private static final InlineSyntax ROLE =
      new InlineSyntax(
          markup(
              "{",
              "\\{[\\w:]{1,30}(?<=ref|doc|term|any|download|numref)\\}`([^`<]{1,300}+)<[^`]{1,300}+`"),
          reference("{", "\\{term\\}`([^`]{1,300}+)`"),
          markup(
              "{",
              "\\{(?:emphasis|strong|dfn|abbr|guilabel|menuselection|u|underline|del|sc|smallcaps|bdg[\\w-]{0,30}+)\\}`([^`]{1,300}+)`"),
          opaque("{", "\\{[\\w:+.-]{1,60}+\\}(`++).{1,1500}?\\1"),
          InlineSyntax.BACKTICKS,
          InlineSyntax.TEMPLATE_TAG,
          InlineSyntax.ESCAPE,
          opaque("$", "\\$\\S[^$]{0,200}+\\$"),
          markup("[", "\\[([^\\[\\]]{1,300}+)\\]\\([^\\s)]{1,500}+\\)"));

  /** The imports and exports of MDX. */
  private static final Pattern MODULE_SYNTAX =
      Pattern.compile("(?:import|export) (?:.{0,200}from ['\"]|['\"{]|const |default |function )");

  private final ProseCollector out;
  private final String source;
  private final TagReader tags;
  private final FormatLookup formats;

  /** The end of the last thing that was read. */
  private int position;

  /** Whether the chunk before this one ends with a block of code. */
  private final boolean followsCode;

  NodeReader(ProseCollector out, FormatLookup formats, boolean followsCode) {
    this.followsCode = followsCode;
    this.formats = formats;
    this.out = out;
    this.source = out.source();
    this.tags = new TagReader(out, HTML_TEXT, Dialect.HTML, FormatLookup.NONE, List.of());
  }

  /** Reads Markdown that the parser has not seen, such as the title of a directive. */
  static void readInline(ProseCollector out, int start, int end) {
    ROLE.read(out, start, end);
  }

  void read(Node node) {
    boolean isBlock = node instanceof Block || node instanceof TableCell;
    if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      lineBreak();
    } else if (node instanceof Image image && !node.getSourceSpans().isEmpty()) {
      out.opaque(start(node), start(node) + 1);
      out.aside(() -> readChildren(node));
      readTarget(node, image.getTitle());
    } else if (node.getSourceSpans().isEmpty() || !readLeaf(node)) {
      readChildren(node);
      if (node instanceof Link link && !node.getSourceSpans().isEmpty()) {
        readTarget(link, link.getTitle());
      }
    }
    if (node instanceof Heading && !node.getSourceSpans().isEmpty()) {
      out.label(start(node), end(node), Label.Kind.TARGET, textOf(node));
    }
    if (isBlock) {
      tags.endParagraph();
      if (node instanceof Paragraph
          && !(node.getParent() instanceof ListItem)
          && !goesOnAfterCode(node)) {
        out.endParagraph();
      } else {
        out.endBlock();
      }
    } else if (!node.getSourceSpans().isEmpty()) {
      position = Math.max(position, end(node));
    }
  }

  /**
   * Whether a paragraph starts with the rest of a sentence that a block of code has interrupted.
   */
  private boolean goesOnAfterCode(Node paragraph) {
    Node before = paragraph.getPrevious();
    boolean isAfterCode =
        before == null
            ? followsCode && paragraph.getParent() instanceof Document
            : before instanceof FencedCodeBlock || before instanceof IndentedCodeBlock;
    return isAfterCode
        && !paragraph.getSourceSpans().isEmpty()
        && Character.isLowerCase(source.charAt(start(paragraph)));
  }

  /** What a heading reads as, from which its anchor is made. */
  private static String textOf(Node node) {
    StringBuilder text = new StringBuilder();
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      text.append(
          child instanceof Text plain
              ? plain.getLiteral()
              : child instanceof Code code ? code.getLiteral() : textOf(child));
    }
    return text.toString();
  }

  private void readChildren(Node node) {
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      read(child);
    }
  }

  /** Reads a node whose children, if any, do not matter. Returns whether it is one. */
  private boolean readLeaf(Node node) {
    int start = start(node);
    int end = end(node);
    if (node instanceof Text && !tags.isInCode()) {
      for (SourceSpan span : node.getSourceSpans()) {
        TEXT.read(out, span.getInputIndex(), span.getInputIndex() + span.getLength());
      }
    } else if (node instanceof DialectInlines.Opaque) {
      readBraces(start, end);
    } else if (node instanceof Code
        || (node instanceof Link link && (source.charAt(start) == '<' || showsAddress(link)))) {
      out.opaque(start, end);
    } else if (node instanceof HtmlInline || node instanceof HtmlBlock) {
      tags.read(start, end);
    } else if (node instanceof FencedCodeBlock || node instanceof DialectBlocks.Verbatim) {
      MystDirective.read(linesOf(node), out, formats);
    } else if (node instanceof DialectBlocks.Comment) {
      out.comment(start, end);
    } else if (node instanceof LinkReferenceDefinition) {
      // "[//]: # (text)" is a way to write a comment.
      out.comment(start, end);
    } else if (node instanceof Text
        || node instanceof IndentedCodeBlock
        || (node instanceof Paragraph
            && MODULE_SYNTAX.matcher(source).region(start, end).lookingAt())) {
      out.code(start, end);
    } else {
      return false;
    }
    return true;
  }

  /** Reads maths, a role, a comment, attributes or a template's tag. */
  private void readBraces(int start, int end) {
    if (source.startsWith("{/*", start)
        || source.startsWith("{# ", start)
        || source.startsWith("%%", start)) {
      out.comment(start, end);
    } else if (source.charAt(start) != '{') {
      out.opaque(start, end);
    } else if (source.charAt(end - 1) == '`') {
      ROLE.read(out, start, end);
    } else {
      // A statement or a shortcode parts words, but a variable may be part of one.
      boolean partsWords =
          Stream.of("{%", "{{<", "{{%").anyMatch(tag -> source.startsWith(tag, start));
      boolean isAttributes =
          start > 0
              && "])".indexOf(source.charAt(start - 1)) >= 0
              && !source.startsWith("{{", start);
      if (partsWords && start > 0 && Character.isLetter(source.charAt(start - 1))) {
        out.space(start, start);
      }
      if (!isAttributes) {
        out.opaque(start, start + 1);
      }
      if (partsWords && end < source.length() && Character.isLetter(source.charAt(end))) {
        out.space(end, end);
      }
      Attributes.read(out, start, end);
    }
  }

  /** Whether a link's text is the end of its address, such as "owner/name". */
  private static boolean showsAddress(Link link) {
    return link.getFirstChild() instanceof Text text
        && text.getNext() == null
        && text.getLiteral().indexOf('/') > 0
        && link.getDestination().contains(text.getLiteral());
  }

  private List<Line> linesOf(Node block) {
    return block.getSourceSpans().stream()
        .map(
            span ->
                new Line(
                    span.getInputIndex(),
                    source.substring(
                        span.getInputIndex(), span.getInputIndex() + span.getLength())))
        .toList();
  }

  /** A link's address is code, and its title is prose. */
  private void readTarget(Node link, @Nullable String title) {
    int target = Math.min(Math.max(position, start(link)), end(link));
    int titleStart = title == null ? -1 : source.substring(target, end(link)).lastIndexOf(title);
    out.code(target, titleStart < 0 ? end(link) : target + titleStart);
    if (title != null && titleStart >= 0) {
      char quote = source.charAt(target + titleStart - (titleStart > 0 ? 1 : 0));
      out.escaped(
          Escaping.backslashBefore(quote == '(' ? "()" : String.valueOf(quote)),
          () -> out.text(target + titleStart, target + titleStart + title.length()));
    }
  }

  /** The break takes in the markers of the next line, so a fix that joins the lines drops them. */
  private void lineBreak() {
    int end = position;
    while (end < source.length() && source.charAt(end) != '\n' && source.charAt(end) != '\r') {
      end++;
    }
    int start = end;
    while (end < source.length() && "\r\n\t >".indexOf(source.charAt(end)) >= 0) {
      end++;
    }
    out.space(start, end);
    position = end;
  }

  private static int start(Node node) {
    return node.getSourceSpans().get(0).getInputIndex();
  }

  private static int end(Node node) {
    SourceSpan last = node.getSourceSpans().get(node.getSourceSpans().size() - 1);
    return last.getInputIndex() + last.getLength();
  }
}

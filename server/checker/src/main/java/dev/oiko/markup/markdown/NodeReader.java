package dev.oiko.markup.markdown;

import static dev.oiko.markup.scan.InlineSyntax.gap;
import static dev.oiko.markup.scan.InlineSyntax.markup;
import static dev.oiko.markup.scan.InlineSyntax.opaque;

import dev.oiko.markup.comments.CommentProse;
import dev.oiko.markup.html.TagReader;
import dev.oiko.markup.scan.InlineSyntax;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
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

  /** The fences of MyST whose content is prose. */
  private static final Pattern PROSE_FENCE =
      Pattern.compile(
          "\\{(?:note|warning|tip|hint|important|caution|attention|danger|admonition|seealso)\\}.*");

  /** The imports and exports of MDX. */
  private static final Pattern MODULE_SYNTAX =
      Pattern.compile("(?:import|export) (?:.{0,200}from ['\"]|['\"{]|const |default |function )");

  private final ProseCollector out;
  private final String source;
  private final TagReader tags;

  /** The end of the last thing that was read. */
  private int position;

  NodeReader(ProseCollector out) {
    this.out = out;
    this.source = out.source();
    this.tags = new TagReader(out, HTML_TEXT, false, List.of());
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
    if (isBlock) {
      tags.endParagraph();
      if (node instanceof Paragraph && !(node.getParent() instanceof ListItem)) {
        out.endParagraph();
      } else {
        out.endBlock();
      }
    } else if (!node.getSourceSpans().isEmpty()) {
      position = Math.max(position, end(node));
    }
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
    } else if (node instanceof DialectInlines.Opaque
        && (source.startsWith("{/*", start) || source.startsWith("{# ", start))) {
      out.comment(start, end);
    } else if (node instanceof Code
        || node instanceof DialectInlines.Opaque
        || (node instanceof Link && source.charAt(start) == '<')) {
      out.opaque(start, end);
    } else if (node instanceof HtmlInline || node instanceof HtmlBlock) {
      tags.read(start, end);
    } else if (node instanceof FencedCodeBlock fence
        && PROSE_FENCE.matcher(String.valueOf(fence.getInfo())).matches()) {
      CommentProse.read(out, start + node.getSourceSpans().get(0).getLength(), end);
    } else if (node instanceof LinkReferenceDefinition) {
      // "[//]: # (text)" is a way to write a comment.
      out.comment(start, end);
    } else if (node instanceof Text
        || node instanceof FencedCodeBlock
        || node instanceof IndentedCodeBlock
        || node instanceof DialectBlocks.Verbatim
        || (node instanceof Paragraph
            && MODULE_SYNTAX.matcher(source).region(start, end).lookingAt())) {
      out.code(start, end);
    } else {
      return false;
    }
    return true;
  }

  /** A link's address is code, and its title is prose. */
  private void readTarget(Node link, @Nullable String title) {
    int target = Math.min(Math.max(position, start(link)), end(link));
    int titleStart = title == null ? -1 : source.substring(target, end(link)).lastIndexOf(title);
    out.code(target, titleStart < 0 ? end(link) : target + titleStart);
    if (title != null && titleStart >= 0) {
      out.aside(() -> out.text(target + titleStart, target + titleStart + title.length()));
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

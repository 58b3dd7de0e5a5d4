package dev.oiko.markup.markdown;

import dev.oiko.markup.Entities;
import dev.oiko.text.ProseCollector;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;

/** Turns a parsed chunk into prose. Text is read from the source, so that every offset is exact. */
final class NodeReader {
  private final ProseCollector out;
  private final String source;

  /** The end of the last thing that was read. */
  private int position;

  NodeReader(ProseCollector out) {
    this.out = out;
    this.source = out.source();
  }

  void read(Node node) {
    if (node instanceof Text) {
      for (SourceSpan span : node.getSourceSpans()) {
        text(span.getInputIndex(), span.getInputIndex() + span.getLength());
      }
    } else if (node instanceof Code) {
      out.opaque(start(node), end(node));
    } else if (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
      node.getSourceSpans()
          .forEach(span -> out.code(span.getInputIndex(), span.getInputIndex() + span.getLength()));
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      lineBreak();
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      read(child);
    }
    if (node instanceof Block || node instanceof TableCell) {
      out.endBlock();
    } else if (!node.getSourceSpans().isEmpty()) {
      position = Math.max(position, end(node));
    }
  }

  private void text(int start, int end) {
    int plain = start;
    for (int index = start; index < end; index++) {
      char c = source.charAt(index);
      if (c == '\\' && index + 1 < end && isEscapable(source.charAt(index + 1))) {
        out.text(plain, index);
        out.substitute(index, index + 2, source.substring(index + 1, index + 2));
        plain = ++index + 1;
      } else if (c == '&') {
        out.text(plain, index);
        plain = Entities.read(out, index, end);
      }
    }
    out.text(plain, end);
  }

  private static boolean isEscapable(char c) {
    return c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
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

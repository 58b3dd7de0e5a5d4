package dev.oiko.markup.scan;

import dev.oiko.markup.Line;
import dev.oiko.text.Label;
import dev.oiko.text.ProseCollector;
import java.util.List;
import java.util.function.Predicate;

/** The common part of readers that go line by line, and gather lines into paragraphs. */
public abstract class LineReader {
  protected final ProseCollector out;
  private final InlineSyntax inline;
  private final List<Line> lines;
  private int next;
  private int paragraphStart = -1;
  private int paragraphEnd;
  private boolean isFragment;
  private boolean leftOpen;

  protected LineReader(ProseCollector out, List<Line> lines, InlineSyntax inline) {
    this.out = out;
    this.lines = lines;
    this.inline = inline;
  }

  /** Reads a line that is not blank, and any after it that belong to it. */
  protected abstract void read(Line line);

  public final void readAll() {
    while (next < lines.size()) {
      Line line = lines.get(next++);
      if (line.isBlank()) {
        endParagraph();
      } else {
        read(line);
      }
    }
    endParagraph();
  }

  /** Adds the line to the current paragraph, which must end just before it if there is one. */
  protected final void prose(Line line) {
    paragraphStart = inParagraph() ? paragraphStart : line.start();
    paragraphEnd = line.end();
  }

  /** Starts a block that need not be sentences, such as an item of a list. */
  protected final void startItem(Line line) {
    endParagraph();
    prose(line);
    isFragment = true;
  }

  /** Whether this kind of text has any blocks that must be sentences. */
  protected boolean hasParagraphs() {
    return true;
  }

  /** Adds a paragraph of one line, such as a heading. */
  protected final void title(Line line) {
    startItem(line);
    labelParagraph();
    endParagraph();
  }

  /** Notes that the current paragraph is a heading, which links may point at by its text. */
  protected final void labelParagraph() {
    if (inParagraph() && !out.isDiscarding()) {
      String name = out.source().substring(paragraphStart, paragraphEnd);
      out.label(paragraphStart, paragraphEnd, Label.Kind.TARGET, name);
    }
  }

  /** Adds each cell of a table's row as a paragraph. */
  protected final void cells(Line row) {
    int start = 0;
    for (String cell : row.text().split("\\|", -1)) {
      title(new Line(row.start() + start, cell));
      start += cell.length() + 1;
    }
  }

  protected final void code(Line line) {
    endParagraph();
    out.code(line.start(), line.end());
  }

  protected final void comment(Line line) {
    endParagraph();
    out.comment(line.start(), line.end());
  }

  protected final boolean inParagraph() {
    return paragraphStart >= 0;
  }

  protected final void endParagraph() {
    if (inParagraph()) {
      inline.read(out, paragraphStart, paragraphEnd);
      if (isFragment || !hasParagraphs()) {
        out.endBlock();
      } else {
        out.endParagraph();
      }
      isFragment = false;
      paragraphStart = -1;
    }
  }

  /** Takes the following lines for as long as they pass the test. */
  protected final List<Line> takeWhile(Predicate<Line> test) {
    int first = next;
    while (next < lines.size() && test.test(lines.get(next))) {
      next++;
    }
    return lines.subList(first, next);
  }

  /** Takes the following lines that are blank or indented further than {@code indent}. */
  protected final List<Line> takeIndented(int indent) {
    return takeWhile(line -> line.isBlank() || line.indent() > indent);
  }

  /**
   * Takes the lines up to and including the first that passes the test. If none does, the block is
   * left open: only the rest of its paragraph is taken, so that little prose is lost.
   */
  protected final List<Line> takeThrough(Predicate<Line> closer) {
    int first = next;
    if (!leftOpen) {
      takeWhile(closer.negate());
      if (next < lines.size()) {
        return lines.subList(first, ++next);
      }
    }
    leftOpen = true;
    next = first;
    return takeWhile(line -> !line.isBlank());
  }

  /**
   * Reads all, and tells whether each block was closed. Past an open one, none is searched to its
   * end.
   */
  public final boolean readAllClosed() {
    readAll();
    return !leftOpen;
  }
}

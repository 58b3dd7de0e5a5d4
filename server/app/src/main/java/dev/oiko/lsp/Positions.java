package dev.oiko.lsp;

import dev.oiko.check.Finding;
import dev.oiko.text.LineIndex;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Between offsets in one text and the protocol's positions. It belongs to one thread. */
final class Positions {
  private final LineIndex lines;
  private final Encoding encoding;

  // The last position, from which columns are counted on, so that a long line is read only once.
  private int lastLine;
  private int lastOffset;
  private int lastColumn;

  Positions(LineIndex lines, Encoding encoding) {
    this.lines = lines;
    this.encoding = encoding;
  }

  /** A position past the end of its line or of the text means that end, as the protocol says. */
  int offset(Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= lines.lineCount()) {
      return lines.text().length();
    }
    return encoding.offset(
        lines.text(),
        lines.lineStart(line),
        lines.lineEnd(line),
        Math.max(0, position.getCharacter()));
  }

  Range range(int start, int end) {
    return new Range(position(start), position(end));
  }

  private Position position(int offset) {
    int line = lines.lineOf(offset);
    if (line != lastLine || offset < lastOffset) {
      lastLine = line;
      lastOffset = lines.lineStart(line);
      lastColumn = 0;
    }
    lastColumn += encoding.width(lines.text(), lastOffset, offset);
    lastOffset = offset;
    return new Position(line, lastColumn);
  }

  TextEdit edit(int start, int end, String text) {
    return new TextEdit(range(start, end), text);
  }

  Diagnostic diagnostic(Finding finding) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case HINT -> DiagnosticSeverity.Hint;
          case INFO -> DiagnosticSeverity.Information;
          case WARNING -> DiagnosticSeverity.Warning;
        };
    return new Diagnostic(
        range(finding.start(), finding.end()), finding.message(), severity, "oiko", finding.rule());
  }
}

package dev.oiko.lsp.client;

import dev.oiko.finding.Finding;
import dev.oiko.text.LineIndex;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Between offsets in one text and the protocol's positions. It belongs to one thread. */
public final class Positions {
  private static final int MAX_SHOWN = 5000;

  private final LineIndex lines;
  private final PositionEncoding encoding;

  // The last position, from which columns are counted on, so that a long line is read only once.
  private int lastLine;
  private int lastOffset;
  private int lastColumn;

  public Positions(LineIndex lines, PositionEncoding encoding) {
    this.lines = lines;
    this.encoding = encoding;
  }

  /** A position past the end of its line or of the text means that end, as the protocol says. */
  public int offset(Position position) {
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

  public Range range(int start, int end) {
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

  public TextEdit edit(int start, int end, String text) {
    return new TextEdit(range(start, end), text);
  }

  /**
   * Past the limit, the gravest and then the earliest; and last a note of how many more there are.
   */
  public List<Diagnostic> diagnostics(List<Finding> findings) {
    if (findings.size() <= MAX_SHOWN) {
      return findings.stream().map(this::diagnostic).toList();
    }
    Stream<Diagnostic> shown =
        findings.stream()
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .limit(MAX_SHOWN)
            .sorted(Comparator.comparingInt(Finding::start))
            .map(this::diagnostic);
    String note =
        (findings.size() - MAX_SHOWN)
            + " more findings are not shown: the limit is "
            + MAX_SHOWN
            + " for a document.";
    return Stream.concat(
            shown,
            Stream.of(
                new Diagnostic(
                    range(0, 0),
                    note,
                    DiagnosticSeverity.Information,
                    "oiko",
                    "too-many-findings")))
        .toList();
  }

  /** A field reaches the editor only if {@code DiagnosticJson} writes it too. */
  public Diagnostic diagnostic(Finding finding) {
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

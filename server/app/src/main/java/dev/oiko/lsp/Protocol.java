package dev.oiko.lsp;

import dev.oiko.check.Finding;
import dev.oiko.text.LineIndex;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/** Conversions between the checker's values and the protocol's. Columns are in UTF-16 units. */
final class Protocol {
  private static final String SOURCE = "oiko";

  private Protocol() {}

  /** A position past the end of its line or of the text means that end, as the protocol says. */
  static int offset(LineIndex lines, Position position) {
    int line = Math.max(0, position.getLine());
    if (line >= lines.lineCount()) {
      return lines.text().length();
    }
    int start = lines.lineStart(line);
    return start + Math.min(Math.max(0, position.getCharacter()), lines.lineEnd(line) - start);
  }

  static Range range(LineIndex lines, Finding finding) {
    return new Range(position(lines, finding.start()), position(lines, finding.end()));
  }

  private static Position position(LineIndex lines, int offset) {
    int line = lines.lineOf(offset);
    return new Position(line, offset - lines.lineStart(line));
  }

  static PublishDiagnosticsParams diagnostics(OpenDocument.Result result) {
    List<Diagnostic> diagnostics =
        result.findings().stream().map(finding -> diagnostic(result.lines(), finding)).toList();
    return new PublishDiagnosticsParams(result.uri(), diagnostics, result.version());
  }

  static Diagnostic diagnostic(LineIndex lines, Finding finding) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case HINT -> DiagnosticSeverity.Hint;
          case INFO -> DiagnosticSeverity.Information;
          case WARNING -> DiagnosticSeverity.Warning;
        };
    return new Diagnostic(
        range(lines, finding), finding.message(), severity, SOURCE, finding.rule());
  }
}

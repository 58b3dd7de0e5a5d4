package dev.oiko.lsp.document;

import dev.oiko.check.Document;
import dev.oiko.finding.Finding;
import dev.oiko.lsp.client.PositionEncoding;
import dev.oiko.lsp.client.Positions;
import dev.oiko.settings.Setup;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;

/**
 * The findings for one version. The document may be used only by whoever holds it for a request.
 */
public record CheckedVersion(
    String uri,
    DocumentVersion version,
    Setup setup,
    Document document,
    List<Finding> findings,
    PositionEncoding encoding) {
  public Positions positions() {
    return new Positions(version.lines(), encoding);
  }

  /**
   * How long it will be until the finding on the word that is being typed is due; 0 if none waits.
   */
  public long millisUntilAllDue() {
    long wait = version.millisUntilPause(setup.typingDelayMs());
    return wait > 0 && findings.stream().anyMatch(version::isBeingTyped) ? wait : 0;
  }

  public List<Diagnostic> diagnostics(boolean withWordBeingTyped) {
    return positions()
        .diagnostics(
            findings.stream()
                .filter(finding -> withWordBeingTyped || !version.isBeingTyped(finding))
                .toList());
  }

  /** The findings that a range touches. */
  public Stream<Finding> at(int start, int end) {
    return findings.stream().filter(finding -> finding.start() <= end && start <= finding.end());
  }
}

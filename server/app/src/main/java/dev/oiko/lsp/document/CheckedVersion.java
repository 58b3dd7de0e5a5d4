package dev.oiko.lsp.document;

import dev.oiko.check.Document;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.lsp.client.PositionEncoding;
import dev.oiko.lsp.client.Positions;
import dev.oiko.settings.Setup;
import dev.oiko.text.WordKeys;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** A word gets a hint only where it first stands, though requests find it in every place. */
  public List<Diagnostic> diagnostics(boolean withWordBeingTyped) {
    Set<String> hinted = new HashSet<>();
    return positions()
        .diagnostics(
            findings.stream()
                .filter(finding -> withWordBeingTyped || !version.isBeingTyped(finding))
                .filter(
                    finding ->
                        finding.severity() != Severity.HINT
                            || !finding.isAboutAWord()
                            || hinted.add(WordKeys.of(finding.text())))
                .toList());
  }

  /** The findings that a range touches. */
  public Stream<Finding> at(int start, int end) {
    return findings.stream().filter(finding -> finding.start() <= end && start <= finding.end());
  }
}

package dev.oiko.lsp;

import dev.oiko.check.Document;
import dev.oiko.finding.Finding;
import dev.oiko.settings.Setup;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;

/**
 * The findings for one version. The document may be used only by whoever holds it for a request.
 */
record Checked(
    String uri,
    Draft draft,
    Setup setup,
    Document document,
    List<Finding> findings,
    Encoding encoding) {
  Positions positions() {
    return new Positions(draft.lines(), encoding);
  }

  /**
   * How long it will be until the finding on the word that is being typed is due; 0 if none waits.
   */
  long millisUntilAllDue() {
    long wait = draft.millisUntilPause(setup.typingDelayMs());
    return wait > 0 && findings.stream().anyMatch(draft::isBeingTyped) ? wait : 0;
  }

  List<Diagnostic> diagnostics(boolean withWordBeingTyped) {
    return positions()
        .diagnostics(
            findings.stream()
                .filter(finding -> withWordBeingTyped || !draft.isBeingTyped(finding))
                .toList());
  }

  /** The findings that a range touches. */
  Stream<Finding> at(int start, int end) {
    return findings.stream().filter(finding -> finding.start() <= end && start <= finding.end());
  }
}

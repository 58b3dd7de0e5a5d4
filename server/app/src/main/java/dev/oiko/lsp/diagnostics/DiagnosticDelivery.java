package dev.oiko.lsp.diagnostics;

import dev.oiko.lsp.client.Client;
import dev.oiko.lsp.document.CheckedVersion;
import dev.oiko.lsp.document.OpenDocument;
import dev.oiko.workspace.FileUris;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PreviousResultId;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceUnchangedDocumentDiagnosticReport;

/** Gets diagnostics to the editor: by pushing them, or by its pulling, and never both. */
public final class DiagnosticDelivery {
  /**
   * What a check of the workspace found in a file, which is shown for as long as it is not open.
   */
  private record Stored(String resultId, List<Diagnostic> diagnostics) {}

  /** Changes that come within this time of each other make one request to pull again. */
  private static final int REFRESH_DELAY_MS = 50;

  private final Client client;
  private final ScheduledExecutorService timer;
  private final Map<String, Stored> stored = new LinkedHashMap<>();

  /** What was last pushed for each open document, so that a change of nothing is not pushed. */
  private final Map<String, CheckedVersion> pushed = new HashMap<>();

  /** It starts at the time, so that no id is one that the client has from an earlier server. */
  private long lastResultId = System.currentTimeMillis() * 1_000_000;

  private boolean refreshWaiting;

  public DiagnosticDelivery(Client client, ScheduledExecutorService timer) {
    this.client = client;
    this.timer = timer;
  }

  /** Shows the findings of an open document. That on a word that is being typed follows later. */
  @SuppressWarnings("ReferenceEquality") // The same objects mean that nothing was checked again.
  synchronized void deliver(OpenDocument document, CheckedVersion checked) {
    if (client.pullsDiagnostics() || !document.isAt(checked.version())) {
      return;
    }
    CheckedVersion before = pushed.put(checked.uri(), checked);
    if (before == null
        || before.version() != checked.version()
        || before.findings() != checked.findings()) {
      long wait = checked.millisUntilAllDue();
      push(document, checked, wait == 0);
      if (wait > 0) {
        int version = checked.version().number();
        after(wait, () -> pushRest(document, version));
      }
    }
  }

  private synchronized void pushRest(OpenDocument document, int version) {
    CheckedVersion checked = pushed.get(document.uri());
    if (checked != null && checked.version().number() == version) {
      push(document, checked, true);
    }
  }

  private void push(OpenDocument document, CheckedVersion checked, boolean all) {
    if (document.isAt(checked.version())) {
      client
          .remote()
          .publishDiagnostics(
              new PublishDiagnosticsParams(
                  checked.uri(), checked.diagnostics(all), checked.version().number()));
    }
  }

  /** The answer to a pull. A client that cannot be asked to pull again waits for the pause. */
  CompletableFuture<List<Diagnostic>> pull(OpenDocument document, CheckedVersion checked) {
    long wait = checked.millisUntilAllDue();
    if (wait == 0) {
      return CompletableFuture.completedFuture(checked.diagnostics(true));
    } else if (client.pullsAgainWhenAsked()) {
      afterPause(wait, document, checked.version().number());
      return CompletableFuture.completedFuture(checked.diagnostics(false));
    }
    CompletableFuture<List<Diagnostic>> answer = new CompletableFuture<>();
    after(wait, () -> answer.complete(checked.diagnostics(document.isAt(checked.version()))));
    return answer;
  }

  private void afterPause(long wait, OpenDocument document, int version) {
    after(
        wait,
        () -> {
          if (document.version().number() == version) {
            askToPull();
          }
        });
  }

  /** Tells a client that pulls that diagnostics have changed without an edit. */
  synchronized void askToPull() {
    if (client.pullsDiagnostics() && client.pullsAgainWhenAsked() && !refreshWaiting) {
      refreshWaiting = true;
      after(REFRESH_DELAY_MS, this::refresh);
    }
  }

  private synchronized void refresh() {
    refreshWaiting = false;
    Future<?> unused = client.remote().refreshDiagnostics();
  }

  /** Clears the findings of a document that is closed. */
  synchronized void clear(String uri) {
    pushed.remove(uri);
    if (!client.pullsDiagnostics()) {
      client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }
  }

  /** Shows the findings of a file that is not open, and returns whether they are news. */
  synchronized boolean store(String uri, List<Diagnostic> diagnostics) {
    Stored before = stored.get(uri);
    boolean news = !diagnostics.equals(before == null ? List.of() : before.diagnostics);
    if (news) {
      stored.put(uri, new Stored(String.valueOf(++lastResultId), diagnostics));
      if (!client.pullsDiagnostics()) {
        client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics));
      }
    }
    return news;
  }

  /** The files that are not open and have findings. */
  synchronized List<String> filesWithFindings() {
    return stored.entrySet().stream()
        .filter(file -> !file.getValue().diagnostics.isEmpty())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The stored findings. What the client has from an earlier server is cleared. */
  public synchronized WorkspaceDiagnosticReport pullStored(List<PreviousResultId> known) {
    Set<String> ids = known.stream().map(PreviousResultId::getValue).collect(Collectors.toSet());
    for (PreviousResultId each : known) {
      stored.computeIfAbsent(
          FileUris.toPath(each.getUri()).map(file -> file.toUri().toString()).orElse(each.getUri()),
          uri -> new Stored(String.valueOf(++lastResultId), List.of()));
    }
    List<WorkspaceDocumentDiagnosticReport> reports = new ArrayList<>();
    stored.forEach(
        (uri, file) -> {
          if (ids.contains(file.resultId)) {
            reports.add(
                new WorkspaceDocumentDiagnosticReport(
                    new WorkspaceUnchangedDocumentDiagnosticReport(file.resultId, uri, null)));
          } else {
            var report = new WorkspaceFullDocumentDiagnosticReport(file.diagnostics, uri, null);
            report.setResultId(file.resultId);
            reports.add(new WorkspaceDocumentDiagnosticReport(report));
          }
        });
    return new WorkspaceDiagnosticReport(reports);
  }

  private void after(long millis, Runnable action) {
    Future<?> unused = timer.schedule(action, millis + 1, TimeUnit.MILLISECONDS);
  }
}

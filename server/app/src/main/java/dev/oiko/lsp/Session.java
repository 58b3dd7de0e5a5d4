package dev.oiko.lsp;

import dev.oiko.lsp.client.Client;
import dev.oiko.lsp.diagnostics.DiagnosticDelivery;
import dev.oiko.lsp.diagnostics.OpenDocuments;
import dev.oiko.lsp.diagnostics.WorkspaceCheck;
import dev.oiko.lsp.workspace.Workspace;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Predicate;

/** All that the server holds from {@code initialize} on. */
record Session(
    Client client,
    Workspace workspace,
    DiagnosticDelivery delivery,
    OpenDocuments documents,
    WorkspaceCheck workspaceCheck) {
  static Session start(
      Client client, Workspace workspace, Executor workers, ScheduledExecutorService timer) {
    DiagnosticDelivery delivery = new DiagnosticDelivery(client, timer);
    OpenDocuments documents = new OpenDocuments(client, workspace, delivery, workers);
    return new Session(
        client,
        workspace,
        delivery,
        documents,
        new WorkspaceCheck(client, workspace, documents, delivery, workers));
  }

  /** Applies any change to the settings and words of the roots and the open documents. */
  void lookForChanges() {
    lookForChanges(workspace.foldersAbove(documents.uris())::contains);
  }

  void lookForChanges(Predicate<Path> inFolders) {
    if (workspace.reloadIfStale(inFolders)) {
      applySettings();
    }
  }

  void askForSettings() {
    if (client.answersConfiguration()) {
      Future<?> unused = workspace.askForSettings().thenRun(this::applySettings);
    }
  }

  void applySettings() {
    Future<?> unused = applyingSettings();
  }

  /** It is done when the open documents have their new findings. */
  CompletableFuture<Void> applyingSettings() {
    workspaceCheck.applySettings();
    return documents.applySettings();
  }
}

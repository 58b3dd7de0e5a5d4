package dev.oiko.lsp;

import com.google.gson.JsonObject;
import dev.oiko.lsp.features.EditCommands;
import dev.oiko.lsp.workspace.SettingsCommands;
import dev.oiko.lsp.workspace.Workspace;
import dev.oiko.settings.Configuration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CreateFilesParams;
import org.eclipse.lsp4j.DeleteFilesParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.WorkspaceDiagnosticParams;
import org.eclipse.lsp4j.WorkspaceDiagnosticReport;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The protocol's messages about the workspace. */
final class WorkspaceMessages implements WorkspaceService {
  private final Supplier<Session> session;

  WorkspaceMessages(Supplier<Session> session) {
    this.session = session;
  }

  /** An editor either sends its settings, or only says that they have changed. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (params != null
        && params.getSettings() instanceof JsonObject settings
        && areOurs(settings)) {
      session.get().workspace().takeSettings(settings);
      session.get().applySettings();
    }
    session.get().askForSettings();
  }

  /** Without our section, the settings may be ours or another server's. */
  private static boolean areOurs(JsonObject settings) {
    return settings.has(Workspace.SECTION)
        || settings.keySet().stream().anyMatch(Configuration::isSetting);
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.get().lookForChanges();
    session.get().workspaceCheck().sweep();
  }

  @Override
  public void didCreateFiles(CreateFilesParams params) {
    session.get().workspaceCheck().sweep();
  }

  @Override
  public void didRenameFiles(RenameFilesParams params) {
    session.get().workspaceCheck().sweep();
  }

  @Override
  public void didDeleteFiles(DeleteFilesParams params) {
    session.get().workspaceCheck().sweep();
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session.get().workspace().changeRoots(params.getEvent());
    session.get().applySettings();
    session.get().askForSettings();
  }

  @Override
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
    Session current = session.get();
    if (SettingsCommands.CHECK_WORKSPACE.equals(params.getCommand())) {
      current.lookForChanges(folder -> true);
      return current.workspaceCheck().start(params.getWorkDoneToken());
    }
    if (EditCommands.APPLY_EDIT.equals(params.getCommand())) {
      EditCommands.Edit edit = EditCommands.read(params);
      return EditCommands.apply(
          edit, current.documents().isAt(edit.uri(), edit.version()), current.client());
    }
    // The file is written before the next message is read: an editor may kill us right after it.
    SettingsCommands.run(params, current.workspace());
    current.workspace().reload();
    // The answer comes last, since a client may drop what it reads together with an answer.
    return current.applyingSettings().thenApply(done -> null);
  }

  @Override
  public CompletableFuture<WorkspaceDiagnosticReport> diagnostic(WorkspaceDiagnosticParams params) {
    return CompletableFuture.completedFuture(
        session
            .get()
            .delivery()
            .pullStored(Objects.requireNonNullElse(params.getPreviousResultIds(), List.of())));
  }
}

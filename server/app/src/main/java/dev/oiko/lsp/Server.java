package dev.oiko.lsp;

import dev.oiko.lsp.client.Client;
import dev.oiko.lsp.features.CodeActions;
import dev.oiko.lsp.features.EditCommands;
import dev.oiko.lsp.transport.DiagnosticJson;
import dev.oiko.lsp.transport.LibraryLog;
import dev.oiko.lsp.transport.Lifecycle;
import dev.oiko.lsp.transport.NullVersionJson;
import dev.oiko.lsp.transport.SizeLimitedInput;
import dev.oiko.lsp.workspace.SettingsCommands;
import dev.oiko.lsp.workspace.Workspace;
import dev.oiko.model.ModelStore;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DiagnosticRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The language server's life, from {@code initialize} to {@code exit}. */
public final class Server implements LanguageServer {
  /** How often the editor's process and the files on the disk are looked at. */
  private static final int WATCH_INTERVAL_MS = 1000;

  private final String version;
  private final Path userFolder;
  private final ModelStore modelStore;
  private final Lifecycle lifecycle = new Lifecycle();
  private final ExecutorService workers = Executors.newCachedThreadPool();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final CompletableFuture<LanguageClient> remote = new CompletableFuture<>();
  private final CompletableFuture<Session> session = new CompletableFuture<>();
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();

  private Server(String version, Path userFolder, ModelStore modelStore) {
    this.modelStore = modelStore;
    this.version = version;
    this.userFolder = userFolder;
  }

  /**
   * Serves until the client says {@code exit}, closes the input or dies. Returns the exit status.
   *
   * @param userFolder the platform's configuration folder
   */
  public static int serve(
      InputStream in, OutputStream out, String version, Path userFolder, ModelStore modelStore) {
    LibraryLog.install();
    Server server = new Server(version, userFolder, modelStore);
    ExecutorService listener = Executors.newSingleThreadExecutor();
    try {
      Launcher<LanguageClient> launcher =
          new LSPLauncher.Builder<LanguageClient>()
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(new SizeLimitedInput(in, server::refuse))
              .setOutput(out)
              .setExecutorService(listener)
              .wrapMessages(server.lifecycle::wrap)
              .configureGson(
                  gson ->
                      gson.registerTypeAdapterFactory(new DiagnosticJson.Factory())
                          .registerTypeAdapterFactory(new NullVersionJson()))
              .create();
      server.remote.complete(launcher.getRemoteProxy());
      Future<?> unused = launcher.startListening();
      // The listener has one thread, so this runs when the input has ended.
      listener.execute(server::exit);
      return server.exitStatus.join();
    } finally {
      List.of(listener, server.workers, server.timer).forEach(ExecutorService::shutdownNow);
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Client client = new Client(remote.join(), params.getCapabilities());
    session.complete(
        Session.start(
            client, new Workspace(client, userFolder, modelStore, params), workers, timer));
    lifecycle.started();
    watch(params.getProcessId());
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(client), new ServerInfo("oiko", version)));
  }

  private void refuse(String reason) {
    remote.join().showMessage(new MessageParams(MessageType.Error, "oiko: " + reason));
  }

  /** A process that is not to be seen even now is outside our container, and is not watched. */
  private void watch(@Nullable Integer editorId) {
    Optional<ProcessHandle> editor =
        editorId == null ? Optional.empty() : ProcessHandle.of(editorId);
    Runnable look =
        () -> {
          if (editor.isPresent() && !editor.get().isAlive()) {
            exit();
          }
          if (!lifecycle.isShutDown()) {
            session.join().lookForChanges();
            session.join().workspaceCheck().lookForChanges();
          }
        };
    Future<?> unused =
        timer.scheduleWithFixedDelay(
            look, WATCH_INTERVAL_MS, WATCH_INTERVAL_MS, TimeUnit.MILLISECONDS);
  }

  private static ServerCapabilities capabilities(Client client) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ExecuteCommandOptions commands =
        new ExecuteCommandOptions(
            Stream.concat(
                    SettingsCommands.ALL.stream(),
                    client.takesActionLiterals()
                        ? Stream.empty()
                        : Stream.of(EditCommands.APPLY_EDIT))
                .toList());
    commands.setWorkDoneProgress(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setPositionEncoding(client.encoding().id);
    capabilities.setTextDocumentSync(sync);
    if (client.takesActionLiterals()) {
      capabilities.setCodeActionProvider(
          new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActions.FIX_ALL)));
    } else {
      capabilities.setCodeActionProvider(true);
    }
    capabilities.setHoverProvider(true);
    capabilities.setCompletionProvider(new CompletionOptions());
    capabilities.setExecuteCommandProvider(commands);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    if (client.pullsDiagnostics()) {
      capabilities.setDiagnosticProvider(new DiagnosticRegistrationOptions(false, true));
    }
    return capabilities;
  }

  @Override
  public void initialized(InitializedParams params) {
    Client client = session.join().client();
    if (client.registersForConfiguration()) {
      Registration changes = new Registration("settings", "workspace/didChangeConfiguration");
      Future<?> unused =
          client.remote().registerCapability(new RegistrationParams(List.of(changes)));
    }
    session.join().askForSettings();
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    session.join().workspaceCheck().cancel(params.getToken());
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    lifecycle.shutDown();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitStatus.complete(lifecycle.isShutDown() ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentMessages(session::join);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceMessages(session::join);
  }

  @Override
  public void setTrace(SetTraceParams params) {}
}

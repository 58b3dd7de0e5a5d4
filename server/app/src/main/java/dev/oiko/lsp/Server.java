package dev.oiko.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server's life, from {@code initialize} to {@code exit}. */
public final class Server implements LanguageServer, WorkspaceService {
  private final String version;
  private final Documents documents;
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile boolean shutDown;

  private Server(String version, Documents documents) {
    this.version = version;
    this.documents = documents;
  }

  /** Serves until the client says {@code exit} or closes the input, and returns the exit status. */
  public static int serve(InputStream in, OutputStream out, String version) {
    CompletableFuture<LanguageClient> client = new CompletableFuture<>();
    ExecutorService listener = Executors.newSingleThreadExecutor();
    ExecutorService checker = Executors.newSingleThreadExecutor();
    try {
      Server server = new Server(version, new Documents(client::join, checker));
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(server, in, out, listener, UnaryOperator.identity());
      client.complete(launcher.getRemoteProxy());
      Future<?> unused = launcher.startListening();
      // The listener has one thread, so this runs when the input has ended.
      listener.execute(server::exit);
      return server.exitStatus.join();
    } finally {
      listener.shutdownNow();
      checker.shutdownNow();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    documents.configure(ClientOptions.of(params.getInitializationOptions()));
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("oiko", version)));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitStatus.complete(shutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
}

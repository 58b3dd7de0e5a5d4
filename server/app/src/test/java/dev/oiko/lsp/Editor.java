package dev.oiko.lsp;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import com.google.gson.JsonParser;
import dev.oiko.model.ModelStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** A server behind real streams, with a mock for the editor's side. */
final class Editor implements AutoCloseable {
  static final String LITERALS = "codeActionLiteralSupport: {codeActionKind: {valueSet: []}}";

  final LanguageClient client = mock(LanguageClient.class, withSettings().withoutAnnotations());
  final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  final BlockingQueue<String> shown = new LinkedBlockingQueue<>();
  final ModelStore models;
  final OutputStream toServer;
  final Future<Integer> exitStatus;
  final LanguageServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Editor(Path userFolder) throws IOException {
    models = new ModelStore(userFolder.resolve("oiko/model"));
    Pipe requests = Pipe.open();
    Pipe replies = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    InputStream in = Channels.newInputStream(requests.source());
    exitStatus =
        threads.submit(
            () ->
                Server.serve(
                    in, Channels.newOutputStream(replies.sink()), "1", userFolder, models));
    doAnswer(call -> published.add(call.getArgument(0))).when(client).publishDiagnostics(any());
    doAnswer(call -> shown.add(call.<MessageParams>getArgument(0).getMessage()))
        .when(client)
        .showMessage(any());
    when(client.refreshDiagnostics()).thenReturn(CompletableFuture.completedFuture(null));
    Launcher<LanguageServer> launcher =
        new Launcher.Builder<LanguageServer>()
            .setLocalService(client)
            .setRemoteInterface(LanguageServer.class)
            .setInput(Channels.newInputStream(replies.source()))
            .setOutput(toServer)
            .setExecutorService(threads)
            .create();
    Future<?> unused = launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  /**
   * Takes the members of the request, as lenient JSON. By default the editor knows code actions.
   */
  ServerCapabilities initialize(String members, Path... roots) throws Exception {
    InitializeParams params =
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(
                JsonParser.parseString(
                    "{capabilities: {textDocument: {codeAction: {isPreferredSupport: true, "
                        + LITERALS
                        + "}}}"
                        + (members.isEmpty() ? "" : ", ")
                        + members
                        + "}"),
                InitializeParams.class);
    params.setWorkspaceFolders(
        Stream.of(roots)
            .map(root -> new WorkspaceFolder(root.toUri().toString(), "root"))
            .toList());
    ServerCapabilities capabilities = server.initialize(params).get().getCapabilities();
    server.initialized(new InitializedParams());
    return capabilities;
  }

  static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  String open(Object file, String text) {
    String uri = file instanceof Path path ? path.toUri().toString() : file.toString();
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "", 0, text)));
    return uri;
  }

  void change(String uri, int version, Range range, String text) {
    var changes = List.of(new TextDocumentContentChangeEvent(range, text));
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, version), changes));
  }

  /** The next diagnostics that are published for the document and pass the test. */
  List<Diagnostic> next(String uri, Predicate<PublishDiagnosticsParams> wanted)
      throws InterruptedException {
    while (true) {
      for (PublishDiagnosticsParams params : published) {
        if (params.getUri().equals(uri) && published.remove(params) && wanted.test(params)) {
          return params.getDiagnostics();
        }
      }
      Thread.sleep(5);
    }
  }

  List<Diagnostic> diagnostics(String uri, Integer version) throws InterruptedException {
    return next(uri, params -> Objects.equals(version, params.getVersion()));
  }

  /** Waits until the document has just that many findings. */
  void await(String uri, int count) throws InterruptedException {
    next(uri, params -> params.getDiagnostics().size() == count);
  }

  List<CodeAction> actions(String uri, Range range, String... only) throws Exception {
    var params =
        new CodeActionParams(
            new TextDocumentIdentifier(uri),
            range,
            new CodeActionContext(List.of(), List.of(only)));
    return server.getTextDocumentService().codeAction(params).get().stream()
        .map(Either::getRight)
        .toList();
  }

  CodeAction action(String uri, Range range, String title) throws Exception {
    return actions(uri, range).stream()
        .filter(action -> action.getTitle().contains(title))
        .findFirst()
        .orElseThrow();
  }

  void run(CodeAction action) throws Exception {
    Command command = action.getCommand();
    server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()))
        .get();
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}

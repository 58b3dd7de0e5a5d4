package dev.oiko.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import dev.oiko.lang.DictionaryMaker;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The server behind real streams, with a mock for the editor. */
@Timeout(120)
class ServerTest {
  private static final String ADDRESS = "file:///tmp/p%c3%a4iv%c3%a4.md";

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private OutputStream toServer;
  private Future<Integer> exitStatus;
  private LanguageServer server;

  @BeforeEach
  void start() throws Exception {
    Pipe requests = Pipe.open();
    Pipe replies = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    InputStream in = Channels.newInputStream(requests.source());
    exitStatus =
        threads.submit(() -> Server.serve(in, Channels.newOutputStream(replies.sink()), "1"));
    LanguageClient client = mock(LanguageClient.class, withSettings().withoutAnnotations());
    doAnswer(call -> published.add(call.getArgument(0))).when(client).publishDiagnostics(any());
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
    initialize(null);
  }

  private void initialize(Object options) throws Exception {
    InitializeParams params = new InitializeParams();
    params.setInitializationOptions(options);
    params.setCapabilities(new ClientCapabilities());
    server.initialize(params).get();
  }

  @AfterEach
  void stop() {
    threads.shutdownNow();
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  private void open(String text) {
    TextDocumentItem item = new TextDocumentItem(ADDRESS, "markdown", 0, text);
    server.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(item));
  }

  private void change(int version, Range range, String text) {
    var document = new VersionedTextDocumentIdentifier(ADDRESS, version);
    var changes = List.of(new TextDocumentContentChangeEvent(range, text));
    server.getTextDocumentService().didChange(new DidChangeTextDocumentParams(document, changes));
  }

  private List<Diagnostic> diagnostics(Integer version) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams params = published.take();
      assertEquals(ADDRESS, params.getUri());
      if (Objects.equals(version, params.getVersion())) {
        return params.getDiagnostics();
      }
    }
  }

  private List<CodeAction> actions(Range range) throws Exception {
    var context = new CodeActionContext(List.of());
    var params = new CodeActionParams(new TextDocumentIdentifier(ADDRESS), range, context);
    return server.getTextDocumentService().codeAction(params).get().stream()
        .map(Either::getRight)
        .toList();
  }

  @Test
  void publishesInUtf16Columns() throws Exception {
    open("`teh`\r\n😀 teh");
    Diagnostic expected =
        new Diagnostic(
            range(1, 3, 6),
            "“teh” should be “the”.",
            DiagnosticSeverity.Warning,
            "oiko",
            "spelling");
    assertEquals(List.of(expected), diagnostics(0));
  }

  @Test
  void followsEditsAndClearsOnClose() throws Exception {
    open("one teh\n");
    change(1, range(0, 0, 0), "😀\n");
    assertEquals(range(1, 4, 7), diagnostics(1).get(0).getRange());
    change(2, range(1, 4, 99), "the");
    assertEquals(List.of(), diagnostics(2));
    change(3, null, "teh teh");
    assertEquals(2, diagnostics(3).size());
    var closed = new DidCloseTextDocumentParams(new TextDocumentIdentifier(ADDRESS));
    server.getTextDocumentService().didClose(closed);
    assertEquals(List.of(), diagnostics(null));
  }

  @Test
  void aBurstOfEditsEndsInTheNewestVersion() throws Exception {
    open("");
    for (int version = 1; version <= 300; version++) {
      change(version, range(0, 0, 0), "teh\n\n");
    }
    assertEquals(300, diagnostics(300).size());
  }

  @Test
  void offersTheFixesOfTheFindingAtTheCursor() throws Exception {
    open("teh 😀 word");
    change(1, range(0, 7, 11), "recieve");
    CodeAction first = actions(range(0, 9, 9)).get(0);
    assertEquals("quickfix", first.getKind());
    assertEquals(true, first.getIsPreferred());
    assertEquals(
        Map.of(ADDRESS, List.of(new TextEdit(range(0, 7, 14), "receive"))),
        first.getEdit().getChanges());
    assertEquals(List.of(), actions(range(0, 6, 6)));
  }

  @Test
  void checksWithTheDictionaryThatTheEditorNames(@TempDir Path root) throws Exception {
    for (var file : DictionaryMaker.files("sv", Map.of("hus", 1L)).entrySet()) {
      Files.createDirectories(root.resolve(file.getKey()).getParent());
      Files.write(root.resolve(file.getKey()), file.getValue());
    }
    initialize(Map.of("language", "sv", "dictionaries", List.of(root.toString())));
    open("hus huss");
    assertEquals(
        List.of(range(0, 4, 8)), diagnostics(0).stream().map(Diagnostic::getRange).toList());
  }

  @Test
  void exitsWithZeroAfterShutdown() throws Exception {
    server.shutdown().get();
    server.exit();
    assertEquals(0, exitStatus.get());
  }

  @Test
  void endsWhenItsInputCloses() throws Exception {
    toServer.close();
    assertEquals(1, exitStatus.get());
  }
}

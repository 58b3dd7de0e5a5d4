package dev.oiko.lsp;

import static dev.oiko.lsp.Editor.range;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import dev.oiko.testing.Programs;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The server's life, and how diagnostics follow the text. */
class ServerTest extends EditorTest {
  @ParameterizedTest
  @CsvSource({"utf-8, 8", "utf-16, 5", "utf-32, 4", "ebcdic, 5"})
  void countsColumnsInTheClientsEncoding(String encoding, int column) throws Exception {
    editor.initialize(
        "capabilities: {general: {positionEncodings: ['" + encoding + "', 'utf-16']}}");
    editor.open(NOTE, "`teh`\r\n😀 ä teh");
    assertEquals(
        List.of(
            new Diagnostic(
                range(1, column, column + 3),
                "“teh” should be “the”.",
                DiagnosticSeverity.Warning,
                "oiko",
                "spelling")),
        editor.diagnostics(NOTE, 0).stream()
            .filter(found -> found.getSeverity() == DiagnosticSeverity.Warning)
            .toList());
    editor.change(NOTE, 1, range(1, column, column + 3), "wich ");
    assertTrue(
        editor.diagnostics(NOTE, 1).stream()
            .anyMatch(found -> found.getMessage().getLeft().contains("“wich”")));
  }

  @Test
  void eachVersionOfACleanDocumentIsAnswered() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "It works.");
    assertEquals(List.of(), editor.diagnostics(NOTE, 0));
    editor.change(NOTE, 1, range(0, 8, 8), " well");
    assertEquals(List.of(), editor.diagnostics(NOTE, 1));
  }

  @Test
  void theContextModelsFindingsFollowWithoutAnotherEdit() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "You will need restart the server after you change this setting.");
    List<Diagnostic> found = editor.next(NOTE, params -> !params.getDiagnostics().isEmpty());
    assertEquals(
        List.of("missing-word"), found.stream().map(each -> each.getCode().getLeft()).toList());
  }

  @Test
  void aMessageArrivesWholeWhateverItsCharacters() throws Exception {
    editor.initialize("initializationOptions: {replace: {whitelist: 'a \"b\" \\\\u0041 ä😀'}}");
    editor.open(NOTE, "Use the whitelist.");
    String message = editor.diagnostics(NOTE, 0).get(0).getMessage().getLeft();
    assertTrue(message.contains("“a \"b\" \\u0041 ä😀”"), message);
  }

  @Test
  void followsEditsAndClearsOnClose() throws Exception {
    editor.initialize("initializationOptions: {typingDelayMs: 0}");
    editor.open(NOTE, "one teh\n");
    editor.change(NOTE, 1, range(0, 0, 0), "😀\n");
    assertEquals(range(1, 4, 7), editor.diagnostics(NOTE, 1).get(0).getRange());
    editor.change(NOTE, 2, range(1, 4, 99), "the");
    assertEquals(List.of(), editor.diagnostics(NOTE, 2));
    editor.change(NOTE, 3, null, "teh teh");
    assertEquals(2, editor.diagnostics(NOTE, 3).size());
    editor
        .server
        .getTextDocumentService()
        .didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(NOTE)));
    assertEquals(List.of(), editor.diagnostics(NOTE, null));
  }

  @Test
  void aBurstOfEditsEndsInTheNewestVersion() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "");
    String other = editor.open("untitled:Untitled-1", "teh");
    for (int version = 1; version <= 300; version++) {
      editor.change(NOTE, version, range(0, 0, 0), "teh\n\n");
      if (version % 100 == 50) {
        assertEquals("Change to “the”", editor.actions(other, range(0, 1, 1)).get(0).getTitle());
      }
    }
    assertEquals(300, editor.diagnostics(NOTE, 300).size());
  }

  @Test
  void theWordBeingTypedWaitsUntilTheWriterLeavesIt() throws Exception {
    editor.initialize("initializationOptions: {oiko: {typingDelayMs: 60000}}");
    editor.open(NOTE, "teh reciev");
    editor.change(NOTE, 1, range(0, 10, 10), "e");
    assertEquals(
        List.of(range(0, 0, 3)),
        editor.diagnostics(NOTE, 1).stream().map(Diagnostic::getRange).toList());
    editor.change(NOTE, 2, range(0, 11, 11), " ");
    assertEquals(2, editor.diagnostics(NOTE, 2).size());
  }

  @Test
  void theWordBeingTypedIsUnderlinedAfterAPause() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "");
    editor.change(NOTE, 1, range(0, 0, 0), "recieve");
    editor.await(NOTE, 1);
  }

  @Test
  void aClientThatPullsIsNeverPushedTo() throws Exception {
    assertNotNull(
        editor
            .initialize(
                "capabilities: {textDocument: {diagnostic: {}, codeAction: {"
                    + Editor.LITERALS
                    + "}}, workspace: {diagnostics: {refreshSupport: true}}}",
                root)
            .getDiagnosticProvider());
    String uri = editor.open(root.resolve("a.md"), "recieve");
    assertEquals(1, pull(uri).size());
    editor.run(editor.action(uri, range(0, 1, 1), "project's words"));
    verify(editor.client, timeout(30_000).atLeastOnce()).refreshDiagnostics();
    assertEquals(List.of(), pull(uri));
    verify(editor.client, never()).publishDiagnostics(any());
  }

  @Test
  void aPullThatCannotBeRepeatedWaitsForThePause() throws Exception {
    editor.initialize("capabilities: {textDocument: {diagnostic: {}}}");
    editor.open(NOTE, "");
    editor.change(NOTE, 1, range(0, 0, 0), "recieve");
    assertEquals(1, pull(NOTE).size());
  }

  private List<Diagnostic> pull(String uri) throws Exception {
    return editor
        .server
        .getTextDocumentService()
        .diagnostic(new DocumentDiagnosticParams(new TextDocumentIdentifier(uri)))
        .get()
        .getLeft()
        .getItems();
  }

  @Test
  void refusesRequestsOutsideItsLife() throws Exception {
    assertEquals(ResponseErrorCode.ServerNotInitialized.getValue(), refusal());
    editor.initialize("");
    editor.server.shutdown().get();
    assertEquals(ResponseErrorCode.InvalidRequest.getValue(), refusal());
    editor.server.exit();
    assertEquals(0, editor.exitStatus.get());
  }

  private int refusal() {
    Throwable cause =
        assertThrows(ExecutionException.class, () -> editor.actions(NOTE, range(0, 0, 0)))
            .getCause();
    return assertInstanceOf(ResponseErrorException.class, cause).getResponseError().getCode();
  }

  @Test
  void endsWhenItsInputCloses() throws Exception {
    editor.toServer.close();
    assertEquals(1, editor.exitStatus.get());
  }

  @Test
  void endsWhenTheEditorsProcessIsGone() throws Exception {
    Programs.require("cat", "coreutils");
    Process process = new ProcessBuilder("cat").start();
    editor.initialize("processId: " + process.pid());
    process.destroyForcibly().waitFor();
    assertEquals(1, editor.exitStatus.get());
  }
}

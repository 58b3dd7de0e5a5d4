package dev.oiko.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.any;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.PreviousResultId;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceDiagnosticParams;
import org.eclipse.lsp4j.WorkspaceDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;

/** What clients of all abilities are sent, as files come and go. */
class LifeOfAFindingTest extends EditorTest {
  private Object execute(String command, List<Object> arguments) throws Exception {
    return editor
        .server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command, arguments))
        .get();
  }

  private void close(String uri) {
    editor
        .server
        .getTextDocumentService()
        .didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
  }

  private List<Either<Command, CodeAction>> offers() throws Exception {
    editor.open(NOTE, "We recieve it.");
    return editor
        .server
        .getTextDocumentService()
        .codeAction(
            new CodeActionParams(
                new TextDocumentIdentifier(NOTE),
                Editor.range(0, 4, 4),
                new CodeActionContext(List.of())))
        .get();
  }

  @Test
  void aClientWithoutLiteralsGetsCommandsThatEdit() throws Exception {
    when(editor.client.applyEdit(any()))
        .thenReturn(CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true)));
    assertEquals(
        true,
        editor
            .initialize("capabilities: {workspace: {applyEdit: true}}")
            .getCodeActionProvider()
            .getLeft());
    Command fix = offers().get(0).getLeft();
    execute(fix.getCommand(), fix.getArguments());
    verify(editor.client)
        .applyEdit(
            new ApplyWorkspaceEditParams(
                new WorkspaceEdit(
                    Map.of(NOTE, List.of(new TextEdit(Editor.range(0, 3, 10), "receive"))))));
    editor.change(NOTE, 1, Editor.range(0, 0, 0), "Now ");
    assertThrows(ExecutionException.class, () -> execute(fix.getCommand(), fix.getArguments()));
  }

  @Test
  void aClientThatAppliesNoEditsIsOfferedNone() throws Exception {
    editor.initialize("capabilities: {}");
    assertEquals(
        List.of("oiko.addToUserWords", "oiko.disableRule"),
        offers().stream().map(offer -> offer.getLeft().getCommand()).toList());
  }

  @Test
  void aFixIsPreferredOnlyForAClientThatKnowsOfThat() throws Exception {
    editor.initialize("capabilities: {textDocument: {codeAction: {" + Editor.LITERALS + "}}}");
    assertNull(offers().get(0).getRight().getIsPreferred());
  }

  @Test
  void pushedFindingsFollowAFileOnTheDisk() throws Exception {
    Path file = Files.writeString(root.resolve("a.md"), "One teh.");
    String uri = file.toUri().toString();
    editor.initialize("", root);
    execute("oiko.checkWorkspace", List.of());
    editor.await(uri, 1);
    editor.open(file, "Mended, but not saved.");
    editor.diagnostics(uri, 0);
    close(uri);
    editor.await(uri, 1);
    Files.writeString(file, "One teh, two teh.");
    editor.await(uri, 2);
    Path renamed = Files.move(file, root.resolve("b.md"));
    editor.await(uri, 0);
    editor.await(renamed.toUri().toString(), 2);
    editor
        .server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(
            new DidChangeWorkspaceFoldersParams(
                new WorkspaceFoldersChangeEvent(
                    List.of(), List.of(new WorkspaceFolder(root.toUri().toString(), "root")))));
    editor.await(renamed.toUri().toString(), 0);
  }

  private List<WorkspaceDocumentDiagnosticReport> pullAll(PreviousResultId... known)
      throws Exception {
    return editor
        .server
        .getWorkspaceService()
        .diagnostic(new WorkspaceDiagnosticParams(List.of(known)))
        .get()
        .getItems();
  }

  private int pull(String uri) throws Exception {
    return editor
        .server
        .getTextDocumentService()
        .diagnostic(new DocumentDiagnosticParams(new TextDocumentIdentifier(uri)))
        .get()
        .getLeft()
        .getItems()
        .size();
  }

  @Test
  void pulledFindingsFollowAFileOnTheDisk() throws Exception {
    Path file = Files.writeString(root.resolve("a.md"), "One teh.");
    String uri = file.toUri().toString();
    editor.initialize("capabilities: {textDocument: {diagnostic: {}}}", root);
    assertEquals(1, pull(uri));
    close(editor.open(file, "One teh."));
    assertEquals(0, pull(uri));
    assertEquals(
        List.of(),
        pullAll(new PreviousResultId(uri, "of an earlier server")).get(0).getLeft().getItems());

    execute("oiko.checkWorkspace", List.of());
    assertEquals(1, pull(uri));
    PreviousResultId known = new PreviousResultId(uri, pullAll().get(0).getLeft().getResultId());
    assertTrue(pullAll(known).get(0).isRight());
    Files.delete(file);
    while (pullAll(known).get(0).isRight()) {
      Thread.sleep(50);
    }
    assertEquals(List.of(), pullAll(known).get(0).getLeft().getItems());
  }
}

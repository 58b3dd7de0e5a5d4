package dev.oiko.lsp;

import static dev.oiko.lsp.Editor.range;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.oiko.lang.DictionaryMaker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Roots, settings and word lists in the server. */
class WorkspaceTest extends EditorTest {
  private static final String ANSWERS = "capabilities: {workspace: {configuration: true}}";

  @Test
  void aWordGoesToTheListOfItsOwnRoot(@TempDir Path otherRoot) throws Exception {
    editor.initialize("", otherRoot, root);
    Path list = Files.writeString(root.resolve(".oiko-words.txt"), "# Ours\r\nzeta\r\n");
    String first = editor.open(root.resolve("docs/a.md"), "recieve");
    String second = editor.open(root.resolve("b.md"), "Recieves");
    String foreign = editor.open(otherRoot.resolve("c.md"), "recieve");
    editor.await(second, 1);
    CodeAction add = editor.action(first, range(0, 1, 1), "project's words");
    Files.writeString(list, "# Ours\r\nzeta\r\nalpha");
    editor.run(add);
    editor.run(add);
    assertEquals("# Ours\r\nzeta\r\nalpha\r\nrecieve\r\n", Files.readString(list));
    editor.await(first, 0);
    editor.await(second, 0);
    assertEquals("Change to “receive”", editor.actions(foreign, range(0, 1, 1)).get(0).getTitle());
  }

  @Test
  void aDocumentWithoutAProjectAddsToTheUsersWords() throws Exception {
    editor.initialize("");
    String uri = editor.open("untitled:Untitled-1", "recieve");
    assertTrue(
        editor.actions(uri, range(0, 1, 1)).stream()
            .noneMatch(action -> action.getTitle().contains("project")));
    editor.run(editor.action(uri, range(0, 1, 1), "my words"));
    editor.await(uri, 0);
    assertEquals("recieve\n", Files.readString(user.resolve("oiko/words.txt")));
  }

  @Test
  void aRootMayBeAFileOrMissing() throws Exception {
    Path file = Files.writeString(root.resolve("a.md"), "");
    editor.initialize("", root.resolve("missing"), file);
    editor.run(editor.action(editor.open(file, "recieve"), range(0, 1, 1), "project's words"));
    assertEquals("recieve\n", Files.readString(root.resolve(".oiko-words.txt")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "{\"language\": \"en\" /* ours */} ~ {\"language\": \"en\", \"rules\": { \"spelling\": \"off\" } /* ours */}",
        "{\"rules\": {\"spelling\": \"info\",}} ~ {\"rules\": {\"spelling\": \"off\",}}",
        "{\"rules\": {}} ~ {\"rules\": { \"spelling\": \"off\" }}"
      })
  void turnsARuleOffInPlace(String before, String after) throws Exception {
    Path settings = Files.writeString(root.resolve(".oiko.json"), before);
    editor.initialize("", root);
    String uri = editor.open(root.resolve("a.md"), "recieve");
    editor.run(editor.action(uri, range(0, 1, 1), "Turn off"));
    editor.await(uri, 0);
    assertEquals(after, Files.readString(settings));
  }

  @Test
  void noticesChangedFilesByItselfAndCarriesOnPastAMistake() throws Exception {
    editor.initialize("", root);
    String uri = editor.open(root.resolve("a.md"), "The colour is here.");
    editor.await(uri, 0);
    Path settings =
        Files.writeString(root.resolve(".oiko.json"), "{\"language\": \"en-US\",\n\"wrods\": []}");
    editor.await(uri, 1);
    assertEquals(
        "oiko: " + settings + ":2: unknown setting \"wrods\"; did you mean \"words\"?",
        editor.shown.take());
    Files.writeString(root.resolve(".oiko-words.txt"), "colour");
    editor.await(uri, 0);
    Files.delete(root.resolve(".oiko-words.txt"));
    editor.await(uri, 1);
    assertEquals(List.of(), List.copyOf(editor.shown));
  }

  @Test
  void noticesAListThatWasMadeWhileNoDocumentOfItsFolderWasOpen() throws Exception {
    editor.initialize("", root);
    Path folder = Files.createDirectory(root.resolve("docs"));
    String uri = editor.open(folder.resolve("a.md"), "We recieve it.");
    editor.await(uri, 1);
    editor
        .server
        .getTextDocumentService()
        .didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
    editor.await(uri, 0);
    Files.writeString(folder.resolve(".oiko-words.txt"), "recieve");
    assertEquals(
        List.of(), editor.diagnostics(editor.open(folder.resolve("b.md"), "We recieve it."), 0));
  }

  @Test
  void takesTheEditorsSettingsWhetherAskedForOrSent() throws Exception {
    Map<String, String> american = Map.of("language", "en-US");
    when(editor.client.configuration(any()))
        .thenReturn(CompletableFuture.completedFuture(List.of(american, american)))
        .thenReturn(new CompletableFuture<>());
    editor.initialize(ANSWERS, root);
    String uri = editor.open(root.resolve("a.md"), "The colour is here.");
    editor.await(uri, 1);
    editor
        .server
        .getWorkspaceService()
        .didChangeConfiguration(
            new DidChangeConfigurationParams(Map.of("oiko", Map.of("language", "en-GB"))));
    editor.await(uri, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void worksIfTheEditorRefusesItsSettingsOrNeverAnswers(boolean refuses) throws Exception {
    var refusal =
        new ResponseErrorException(new ResponseError(ResponseErrorCode.MethodNotFound, "no", null));
    when(editor.client.configuration(any()))
        .thenReturn(refuses ? CompletableFuture.failedFuture(refusal) : new CompletableFuture<>());
    editor.initialize(ANSWERS, root);
    assertEquals(1, editor.diagnostics(editor.open(NOTE, "teh"), 0).size());
  }

  @Test
  void checksWithTheDictionaryThatTheEditorNames() throws Exception {
    for (var file : DictionaryMaker.files("sv", Map.of("hus", 1L)).entrySet()) {
      Files.createDirectories(root.resolve(file.getKey()).getParent());
      Files.write(root.resolve(file.getKey()), file.getValue());
    }
    editor.initialize("initializationOptions: {language: 'sv', dictionaries: ['.']}", root);
    String uri = editor.open(root.resolve("a.md"), "hus huss");
    assertEquals(
        List.of(range(0, 4, 8)),
        editor.diagnostics(uri, 0).stream().map(Diagnostic::getRange).toList());
  }

  @Test
  void checksTheWholeWorkspaceWithProgress() throws Exception {
    Files.writeString(root.resolve(".oiko.json"), "{\"exclude\": [\"skipped.md\"]}");
    Files.writeString(root.resolve("skipped.md"), "teh");
    String closed =
        Files.writeString(root.resolve("a.md"), "Send teh mail to Zorblat.").toUri().toString();
    editor.initialize("", root);
    Object summary =
        editor
            .server
            .getWorkspaceService()
            .executeCommand(
                new ExecuteCommandParams("oiko.checkWorkspace", List.of(), Either.forLeft("token")))
            .get();
    assertEquals(Map.of("files", 2.0, "findings", 1.0), summary);
    editor.await(closed, 1);
    verify(editor.client, timeout(30_000))
        .notifyProgress(
            argThat(progress -> progress.getValue().getLeft() instanceof WorkDoneProgressEnd));
    Files.writeString(root.resolve(".oiko-words.txt"), "teh");
    editor.await(closed, 0);
  }

  @Test
  void theCheckOfTheWorkspaceCanBeCancelled() throws Exception {
    Files.writeString(root.resolve("a.md"), "teh");
    when(editor.client.createProgress(any()))
        .thenAnswer(
            call -> {
              editor.server.cancelProgress(
                  new WorkDoneProgressCancelParams(
                      call.<WorkDoneProgressCreateParams>getArgument(0).getToken()));
              return CompletableFuture.completedFuture(null);
            });
    editor.initialize("capabilities: {window: {workDoneProgress: true}}", root);
    Future<Object> check =
        editor
            .server
            .getWorkspaceService()
            .executeCommand(new ExecuteCommandParams("oiko.checkWorkspace", List.of()));
    Throwable cause = assertThrows(ExecutionException.class, check::get).getCause();
    assertEquals(
        ResponseErrorCode.RequestCancelled.getValue(),
        assertInstanceOf(ResponseErrorException.class, cause).getResponseError().getCode());
    verify(editor.client, timeout(30_000).times(2)).notifyProgress(any());
    assertEquals(List.of(), List.copyOf(editor.published));
  }
}

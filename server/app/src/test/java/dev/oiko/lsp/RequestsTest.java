package dev.oiko.lsp;

import static dev.oiko.lsp.Editor.range;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;

/** Code actions, hover and completion. */
class RequestsTest extends EditorTest {
  @Test
  void offersTheFixesOfTheFindingAtTheCursor() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "teh 😀 word");
    editor.change(NOTE, 1, range(0, 7, 11), "recieve");
    CodeAction first = editor.actions(NOTE, range(0, 9, 9)).get(0);
    assertEquals("quickfix", first.getKind());
    assertEquals(true, first.getIsPreferred());
    assertEquals(List.of(new TextEdit(range(0, 7, 14), "receive")), edits(first));
    assertEquals(List.of(), editor.actions(NOTE, range(0, 6, 6)));
  }

  private static List<TextEdit> edits(CodeAction action) {
    return action.getEdit().getChanges().get(NOTE);
  }

  @Test
  void fixesAWordEverywhereInEachPlacesCase() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "Recieve teh mail, or recieve it.");
    assertEquals(
        List.of(new TextEdit(range(0, 0, 7), "Receive"), new TextEdit(range(0, 21, 28), "receive")),
        edits(editor.action(NOTE, range(0, 1, 1), "Change all")));
  }

  @Test
  void fixAllAppliesOnlySureFixes() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "Send teh mail to Zorblat.");
    List<CodeAction> actions = editor.actions(NOTE, range(0, 0, 0), "source.fixAll");
    assertEquals(List.of("source.fixAll.oiko"), actions.stream().map(CodeAction::getKind).toList());
    assertEquals(List.of(new TextEdit(range(0, 5, 8), "the")), edits(actions.get(0)));
  }

  @Test
  void aFileIsJudgedByItsProjectAsItIsWhenItIsOpened() throws Exception {
    Files.createDirectory(root.resolve(".git"));
    editor.initialize("", root);
    String own = editor.open(root.resolve("a.md"), "Send teh mail.");
    assertEquals(true, editor.actions(own, range(0, 6, 6)).get(0).getIsPreferred());
    Files.writeString(root.resolve(".gitattributes"), "b.md linguist-vendored\n");
    String theirs = editor.open(root.resolve("b.md"), "Send teh mail.");
    assertEquals(null, editor.actions(theirs, range(0, 6, 6)).get(0).getIsPreferred());
    assertEquals(List.of(), editor.actions(theirs, range(0, 0, 0), "source.fixAll"));
  }

  @Test
  void fixAllLeavesAHeadingThatAnotherFileLinksTo() throws Exception {
    Files.createDirectory(root.resolve(".git"));
    Files.writeString(root.resolve("index.md"), "See [this](guide.md#how-to-recieve-mail).\n");
    editor.initialize("", root);
    String guide =
        editor.open(
            root.resolve("guide.md"),
            "# How to recieve mail\n\n# Read teh mail\n\nSend teh key.\n");
    assertEquals(
        List.of(range(2, 7, 10), range(4, 5, 8)),
        changed(editor.actions(guide, range(0, 0, 0), "source.fixAll").get(0), guide));
    assertEquals(
        List.of(range(4, 5, 8)),
        changed(editor.action(guide, range(0, 10, 10), "all sure"), guide));
  }

  @Test
  void fixAllLeavesWhatTheProjectDidNotWrite() throws Exception {
    Files.createDirectory(root.resolve(".git"));
    Files.writeString(root.resolve(".gitattributes"), "api.md linguist-generated\n");
    editor.initialize("", root);
    for (String name : List.of("api.md", "vendor/tool/README.md")) {
      String uri = editor.open(root.resolve(name), "Send teh mail.\n");
      assertEquals(List.of(), editor.actions(uri, range(0, 0, 0), "source.fixAll"), name);
      assertEquals("Change to “the”", editor.actions(uri, range(0, 6, 6)).get(0).getTitle());
    }
  }

  private static List<Range> changed(CodeAction action, String uri) {
    return action.getEdit().getChanges().get(uri).stream().map(TextEdit::getRange).toList();
  }

  @Test
  void ignoresALineByADirective() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "teh end\n");
    assertEquals(
        List.of(new TextEdit(range(0, 7, 7), " <!-- oiko:ignore-line spelling=teh -->")),
        edits(editor.action(NOTE, range(0, 1, 1), "Ignore")));
  }

  @Test
  void hintsAtAWordOnceButOffersItsFixesEverywhere() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "Ask Zorblat for teh mail.\n\nAsk Zorblat for teh key.\n");
    assertEquals(
        List.of(range(0, 4, 11), range(0, 16, 19), range(2, 16, 19)),
        editor.diagnostics(NOTE, 0).stream().map(Diagnostic::getRange).toList());
    assertEquals(
        "Add “Zorblat” to my words", editor.action(NOTE, range(2, 5, 5), "my words").getTitle());
  }

  @Test
  void minSeverityHidesTheLesserFindings() throws Exception {
    editor.initialize("initializationOptions: {minSeverity: warning}");
    editor.open(NOTE, "Ask Zorblat for teh mail.");
    assertEquals(
        List.of(range(0, 16, 19)),
        editor.diagnostics(NOTE, 0).stream().map(Diagnostic::getRange).toList());
  }

  @Test
  void hoverExplainsAFinding() throws Exception {
    editor.initialize("");
    editor.open(NOTE, "We recieve it.");
    Hover hover = hover(5);
    assertEquals(range(0, 3, 10), hover.getRange());
    assertTrue(hover.getContents().getRight().getValue().contains("Rule spelling: A likely typo"));
    assertNull(hover(12));
  }

  private Hover hover(int column) throws Exception {
    return editor
        .server
        .getTextDocumentService()
        .hover(new HoverParams(new TextDocumentIdentifier(NOTE), new Position(0, column)))
        .get();
  }

  @Test
  void completionIsOffByDefault() throws Exception {
    editor.initialize("");
    assertEquals(List.of(), completions("A differe", 9));
  }

  @Test
  void completesProseByFrequencyAndDespiteASlip() throws Exception {
    editor.initialize("initializationOptions: {completion: true, words: ['zorblat']}");
    assertEquals("different", completions("A differe", 9).get(0));
    assertEquals("Different", completions("Difefre", 7).get(0));
    assertEquals("zorblat", completions("A zor", 5).get(0));
    assertEquals(List.of(), completions("A `differe`", 10));
  }

  private List<String> completions(String text, int column) throws Exception {
    editor.open(NOTE, text);
    var params = new CompletionParams(new TextDocumentIdentifier(NOTE), new Position(0, column));
    return editor
        .server
        .getTextDocumentService()
        .completion(params)
        .get()
        .getRight()
        .getItems()
        .stream()
        .map(CompletionItem::getLabel)
        .toList();
  }
}

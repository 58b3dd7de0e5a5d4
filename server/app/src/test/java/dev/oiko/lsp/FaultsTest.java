package dev.oiko.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server is told nonsense, and then must still answer. */
class FaultsTest extends EditorTest {
  private void send(String header, String body) throws IOException {
    editor.toServer.write((header + "\r\n\r\n" + body).getBytes(UTF_8));
  }

  private void send(String body) throws IOException {
    send("Content-Length: " + body.getBytes(UTF_8).length, body);
  }

  private void assertStillServing() throws InterruptedException {
    editor.await(editor.open("untitled:after", "teh"), 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "[]",
        "null",
        "",
        "{\"jsonrpc\":\"2.0\",\"method\":\"no/such\"}",
        "{\"jsonrpc\":\"2.0\",\"id\":\"x\",\"method\":\"no/such\"}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\"}",
        "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didChange\",\"params\":{\"textDocument\":7}}"
      })
  void survivesABrokenMessage(String body) throws Exception {
    editor.initialize("\"capabilities\":{}");
    send(body);
    assertStillServing();
  }

  @Test
  void survivesBrokenFramesAndDeepNesting() throws Exception {
    editor.initialize("\"capabilities\":{}");
    send("Content-Length: many", "{}");
    send("Content-Length: 1", "{\"cut\":\"short\"}");
    send(
        "{\"jsonrpc\":\"2.0\",\"method\":\"workspace/didChangeConfiguration\",\"params\":{\"settings\":"
            + "[".repeat(50_000)
            + "]".repeat(50_000)
            + "}}");
    assertStillServing();
  }

  @Test
  void refusesADocumentPastTheLimitByName() throws Exception {
    editor.initialize("\"capabilities\":{}");
    editor.await(editor.open(NOTE, "teh"), 1);
    editor.change(NOTE, 1, Editor.range(0, 0, 0), "a".repeat(33 << 20));
    assertEquals(
        "oiko: " + NOTE + " is not checked: its message is larger than the limit of 32 MB",
        editor.shown.take());
    editor.await(NOTE, 0);
    assertStillServing();
  }

  @Test
  void takesOddEditsAsWellAsItCan() throws Exception {
    editor.initialize("\"capabilities\":{},\"initializationOptions\":{\"typingDelayMs\":0}");
    editor.change("untitled:never-opened", 1, Editor.range(0, 0, 0), "teh");
    editor.open(NOTE, "😀 fine");
    editor.change(NOTE, 9, Editor.range(0, 1, 1), " ");
    editor.change(NOTE, 8, Editor.range(0, 5, -3), "");
    editor.change(NOTE, 3, Editor.range(77, 500, 900), " teh");
    assertEquals(
        List.of("“teh” should be “the”."),
        editor.diagnostics(NOTE, 3).stream().map(found -> found.getMessage().getLeft()).toList());
  }

  @Test
  void showsTheGravestFindingsAndSaysHowManyMoreThereAre() throws Exception {
    editor.initialize("\"capabilities\":{}");
    StringBuilder text = new StringBuilder();
    // A word is hinted at only once, so each ends in its own number, with letters for digits.
    for (int number = 0; number < 6000; number++) {
      text.append("The frobnitz");
      Integer.toString(number).chars().forEach(digit -> text.append((char) (digit - '0' + 'a')));
      text.append(".\n\n");
    }
    List<Diagnostic> shown = editor.diagnostics(editor.open(NOTE, text + "Last teh."), 0);
    assertEquals(5001, shown.size());
    assertEquals("spelling", shown.get(4999).getCode().getLeft());
    assertTrue(shown.get(5000).getMessage().getLeft().startsWith("1001 more findings"));
  }

  @Test
  void aCheckThatThrowsIsReportedOnceAndOthersGoOn() throws Exception {
    Path folder = Files.createDirectories(root.resolve("dictionaries"));
    Files.writeString(folder.resolve("xx.aff"), "SFX A Y many\n");
    Files.writeString(folder.resolve("xx.dic"), "1\nword/A\n");
    editor.initialize(
        "\"capabilities\":{},\"initializationOptions\":{\"dictionaries\":[\"dictionaries\"]}",
        root);
    String uri = editor.open(root.resolve("a.txt"), "oiko:lang xx\n\nword");
    assertTrue(editor.shown.take().contains("xx.aff: not a Hunspell dictionary"));
    editor.change(uri, 1, Editor.range(2, 0, 0), "more ");
    assertEquals(List.of(), editor.actions(uri, Editor.range(2, 0, 0)));
    editor.change(uri, 2, Editor.range(0, 0, 12), "teh.");
    editor.await(uri, 1);
    assertEquals(List.of(), List.copyOf(editor.shown));
  }
}

package dev.oiko.lsp;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Diagnostic;
import org.junit.jupiter.api.Test;

/** When the context model's findings reach the editor, and that they stay there. */
class SteadyFindingsTest extends EditorTest {
  private static final String FAULTY = "You will need restart the server after you change it.";
  private static final int PARAGRAPHS = 8000;

  /** Only its last sentence has a finding. No two are alike, so that each must be read. */
  private static final String LONG_TEXT =
      IntStream.range(0, PARAGRAPHS)
              .mapToObj("The server reads part %d of the file and sends a reply.\n\n"::formatted)
              .collect(joining())
          + FAULTY;

  private static List<Integer> lines(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(each -> each.getRange().getStart().getLine()).toList();
  }

  @Test
  void typingInAParagraphLeavesTheFindingsOfItsOtherSentences() throws Exception {
    editor.initialize("");
    editor.open(NOTE, FAULTY + " That is");
    editor.await(NOTE, 1);
    int column = FAULTY.length() + " That is".length();
    for (int version = 1; version <= 4; version++) {
      editor.change(
          NOTE, version, Editor.range(0, column, column++), " all".substring(version - 1, version));
      assertEquals(
          List.of("missing-word"),
          editor.diagnostics(NOTE, version).stream()
              .map(each -> each.getCode().getLeft())
              .toList());
    }
  }

  @Test
  void aLongDocumentDoesNotHoldUpAnother() throws Exception {
    editor.initialize("");
    String longOne = editor.open(root.resolve("long.md"), LONG_TEXT);
    editor.await(longOne, 0);
    editor.open(NOTE, FAULTY);
    editor.await(NOTE, 1);
    assertFalse(editor.published.stream().anyMatch(each -> each.getUri().equals(longOne)));
  }

  @Test
  void theEditedSentenceIsReadFirst() throws Exception {
    editor.initialize("");
    editor.open(NOTE, LONG_TEXT + "\n\n" + FAULTY.replace("need", "need to"));
    editor.await(NOTE, 0);
    int line = 2 * PARAGRAPHS + 2;
    editor.change(NOTE, 1, Editor.range(line, 14, 17), "");
    assertEquals(List.of(line), lines(editor.next(NOTE, each -> !each.getDiagnostics().isEmpty())));
  }
}

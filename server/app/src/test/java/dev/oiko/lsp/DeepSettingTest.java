package dev.oiko.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** When an editor uses the deep model. No text here has a sentence, so none is loaded. */
class DeepSettingTest extends EditorTest {
  @Test
  void aModelThatIsInstalledMeanwhileHasTheDocumentsCheckedAgain() throws Exception {
    Files.writeString(root.resolve(".oiko.json"), "{\"overrides\": {\"off.md\": {\"deep\": false}}}");
    editor.initialize("", root);
    String unset = editor.open(root.resolve("unset.md"), "");
    String off = editor.open(root.resolve("off.md"), "");
    editor.await(unset, 0);
    editor.await(off, 0);
    Files.createDirectories(editor.models.folder());
    editor.await(unset, 0);
    editor.change(off, 1, Editor.range(0, 0, 0), "\n");
    editor.next(
        off,
        published -> {
          assertEquals(1, published.getVersion(), "it was checked again for no reason");
          return true;
        });
    assertEquals(List.of(), List.copyOf(editor.shown));
  }

  @Test
  void aMissingModelThatWasAskedForIsNamedAndAllElseWorks() throws Exception {
    editor.initialize("initializationOptions: {deep: true}");
    editor.await(editor.open(NOTE, "We recieve it."), 1);
    String message = editor.shown.take();
    assertTrue(message.contains("oiko model install"), message);
  }
}

package dev.oiko.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** When an editor uses the deep model. With the model there, no text has a sentence to load it. */
class DeepSettingTest extends EditorTest {
  @Test
  void aModelThatIsInstalledMeanwhileHasTheDocumentsCheckedAgain() throws Exception {
    Files.writeString(
        root.resolve(".oiko.json"), "{\"overrides\": {\"off.py\": {\"deep\": false}}}");
    editor.initialize("", root);
    String code = "def recieve_reply(): pass\n";
    String unset = editor.open(root.resolve("unset.py"), code);
    String off = editor.open(root.resolve("off.py"), code);
    editor.await(unset, 1);
    editor.await(off, 1);
    Files.createDirectories(editor.models.folder());
    editor.await(unset, 1);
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

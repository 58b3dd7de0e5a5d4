package dev.oiko.lsp;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that talk to a server. */
@Timeout(60)
abstract class EditorTest {
  static final String NOTE = "file:///missing/folder/p%c3%a4iv%c3%a4.md";

  @TempDir Path user;
  @TempDir Path root;
  @AutoClose Editor editor;

  @BeforeEach
  void start() throws IOException {
    editor = new Editor(user);
  }
}

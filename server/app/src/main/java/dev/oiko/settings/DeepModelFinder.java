package dev.oiko.settings;

import java.io.IOException;
import java.nio.file.Path;

/** Says where the deep model is. It is asked only if the settings want that model. */
public interface DeepModelFinder {
  /** For a caller that never runs the deep model. */
  DeepModelFinder NONE =
      () -> {
        throw new IOException("the deep model cannot be used here");
      };

  /** Its folder. If it is not installed, the error tells the user what to do. */
  Path installed() throws IOException;
}

package dev.oiko.model;

import dev.oiko.lang.en.context.deep.Adapter;
import dev.oiko.settings.UserFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where the deep model is kept. Each adapter has a folder of its own, which appears whole or not at
 * all. Asking is cheap: it reads no file of the model, and loads nothing of ONNX Runtime.
 */
public record ModelStore(Path root) {
  /** Matches an adapter's version, or the start of a revision. */
  static final String VERSION = "[0-9a-f]{12}";

  public static ModelStore ofUser() {
    String chosen = System.getenv("OIKO_MODEL_DIR");
    return new ModelStore(
        chosen == null || chosen.isEmpty()
            ? UserFolders.data().resolve("oiko/model")
            : Path.of(chosen).toAbsolutePath());
  }

  /** The folder of the model that has this build's adapter, whether it exists or not. */
  public Path folder() throws IOException {
    return root.resolve("deep-" + Adapter.BUNDLED.version());
  }

  public boolean isInstalled() throws IOException {
    return Files.isDirectory(folder());
  }

  /** Whether only another version of oiko has its model here. */
  public boolean isOutdated() throws IOException {
    return !isInstalled() && !models().isEmpty();
  }

  /** The folder to open, or an error that names the command that makes it. */
  public Path installed() throws IOException {
    if (!isInstalled()) {
      throw new IOException(
          (isOutdated()
                  ? "the deep model is that of another version of oiko"
                  : "the deep model is not installed")
              + "; run 'oiko model install'");
    }
    return folder();
  }

  /** The folder of the publisher's files, which are kept for the next adapter. */
  public Path downloads() {
    return root.resolve("roberta-base-" + Roberta.REVISION.substring(0, 12));
  }

  List<Path> models() throws IOException {
    return named("deep-" + VERSION);
  }

  List<Path> named(String pattern) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(root)) {
      return entries.filter(entry -> entry.getFileName().toString().matches(pattern)).toList();
    }
  }
}

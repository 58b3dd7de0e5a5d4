package dev.oiko.workspace;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that a reader, or a crash, finds the old content or the new, whole. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Replaces the file, or the one that it links to. A device or a pipe is just written to. */
  public static void write(Path file, byte[] content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      Files.write(file, content);
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path partial = Path.of(target + "." + ProcessHandle.current().pid() + ".partial");
    try {
      Files.write(partial, content);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      boolean unused = partial.toFile().delete();
      throw new FileSystemException(file.toString(), null, Problems.reason(e));
    }
  }
}

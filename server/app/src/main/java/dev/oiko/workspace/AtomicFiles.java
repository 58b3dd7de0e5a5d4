package dev.oiko.workspace;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Writes a file so that a reader, or a crash, finds the old content or the new, whole. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Replaces the file, or the one that it links to. A device or a pipe is just written to. */
  public static void write(Path file, byte[] content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      Files.write(file, content);
    } else {
      replace(file, null, content);
    }
  }

  /** Keeps the file's mode and owner. It throws if the file no longer has the expected content. */
  public static void replace(Path file, byte @Nullable [] expected, byte[] content)
      throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path partial =
        target.resolveSibling(
            ".oiko-"
                + Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36)
                + ".partial");
    try {
      try (FileChannel out =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        copyAttributes(target, partial);
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          out.write(rest);
        }
        out.force(false);
      }
      if (expected != null && !Arrays.equals(expected, Files.readAllBytes(target))) {
        throw new IOException("left alone: it has changed since it was read");
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      boolean unused = partial.toFile().delete();
      throw new FileSystemException(file.toString(), null, Problems.reason(e));
    }
  }

  private static void copyAttributes(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      view.setPermissions(old.permissions());
      try {
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (FileSystemException e) {
        // Only root may give a file away.
      }
    }
  }
}

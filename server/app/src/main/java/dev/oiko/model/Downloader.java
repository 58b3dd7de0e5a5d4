package dev.oiko.model;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.oiko.workspace.Problems;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * Downloads files. One gets its name only when its checksum is right. Until then it is a {@code
 * .partial} file, from whose end the next try goes on, also in a later run.
 */
public final class Downloader {
  /** It gives up after so many tries in a row that bring nothing. */
  private static final int MAX_TRIES = 5;

  private final Hub hub;
  private final Duration firstPause;
  private final Progress progress;

  /** The pause doubles with each try that brings nothing. */
  public Downloader(Hub hub, Duration firstPause, Progress progress) {
    this.hub = hub;
    this.firstPause = firstPause;
    this.progress = progress;
  }

  static long missingBytes(List<PublishedFile> files, Path folder) {
    return files.stream()
        .filter(file -> length(folder.resolve(file.name())) != file.byteLength())
        .mapToLong(file -> Math.max(0, file.byteLength() - length(partial(file, folder))))
        .sum();
  }

  private static Path partial(PublishedFile file, Path folder) {
    return folder.resolve(file.name() + ".partial");
  }

  /** Zero for a file that is missing. */
  private static long length(Path file) {
    return file.toFile().length();
  }

  /** Gets those of the files at the hub's path that the folder lacks, or has damaged. */
  public void fetch(String path, List<PublishedFile> files, Path folder) throws IOException {
    double total = files.stream().mapToLong(PublishedFile::byteLength).sum();
    for (PublishedFile file : files) {
      Path target = folder.resolve(file.name());
      if (Files.exists(target) && file.difference(target).isPresent()) {
        progress.note(target + " is damaged, so it is downloaded again");
        Files.delete(target);
      }
      if (!Files.exists(target)) {
        Path partial = partial(file, folder);
        long ofOthers = missingBytes(files, folder) - missingBytes(List.of(file), folder);
        complete(
            path,
            file,
            partial,
            missing -> progress.at("downloading", 1 - (ofOthers + missing) / total));
        Optional<String> difference = file.difference(partial);
        if (difference.isPresent()) {
          Files.delete(partial);
          throw new IOException(failure(file, difference.get()));
        }
        Files.move(partial, target, ATOMIC_MOVE);
      }
    }
  }

  private void complete(String path, PublishedFile file, Path partial, LongConsumer onMissingBytes)
      throws IOException {
    int tries = 0;
    while (length(partial) < file.byteLength()) {
      long offset = length(partial);
      try (InputStream in = hub.open(path, file, offset)) {
        append(in, file.byteLength() - offset, partial, onMissingBytes);
      } catch (FileSystemException e) {
        throw e;
      } catch (IOException e) {
        tries = length(partial) > offset ? 0 : tries + 1;
        String reason =
            e instanceof UnknownHostException
                ? "unknown host " + e.getMessage()
                : Problems.reason(e);
        if (e instanceof Refusal || tries == MAX_TRIES) {
          throw new IOException(failure(file, reason), e);
        }
        progress.note(file.name() + ": " + reason + "; trying again");
        Uninterruptibles.sleepUninterruptibly(firstPause.multipliedBy(1L << tries));
      }
    }
  }

  /** A failure of the disk is a {@link FileSystemException}, and one of the network is not. */
  private static void append(
      InputStream in, long byteCount, Path partial, LongConsumer onMissingBytes)
      throws IOException {
    try (OutputStream out = Files.newOutputStream(partial, CREATE, APPEND)) {
      byte[] buffer = new byte[1 << 16];
      for (long missing = byteCount; missing > 0; ) {
        int count = in.read(buffer, 0, (int) Math.min(buffer.length, missing));
        if (count < 0) {
          throw new EOFException("the connection broke");
        }
        try {
          out.write(buffer, 0, count);
        } catch (IOException e) {
          throw new FileSystemException(partial.toString(), null, Problems.reason(e));
        }
        missing -= count;
        onMissingBytes.accept(missing);
      }
    }
  }

  private String failure(PublishedFile file, String reason) {
    return "cannot download " + file.name() + " from " + hub.name() + ": " + reason;
  }
}

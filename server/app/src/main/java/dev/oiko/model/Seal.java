package dev.oiko.model;

import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.oiko.workspace.AtomicFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A list of the checksums of a folder's files, which shows whether any has since been damaged. */
final class Seal {
  private static final String NAME = "checksums.txt";

  private Seal() {}

  /** When this returns, the files are on the disk. */
  static void put(Path folder) throws IOException {
    for (Path file : files(folder)) {
      try (FileChannel channel = FileChannel.open(file, WRITE)) {
        channel.force(false);
      }
    }
    AtomicFiles.write(folder.resolve(NAME), checksums(folder));
  }

  static boolean isIntact(Path folder) throws IOException {
    Path seal = folder.resolve(NAME);
    return Files.isRegularFile(seal) && Arrays.equals(Files.readAllBytes(seal), checksums(folder));
  }

  private static byte[] checksums(Path folder) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (Path file : files(folder)) {
      lines.append(
          MoreFiles.asByteSource(file).hash(Hashing.crc32()) + " " + file.getFileName() + "\n");
    }
    return lines.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** A file manager may have left hidden files of its own. */
  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !file.endsWith(NAME) && !file.getFileName().toString().startsWith("."))
          .sorted(Comparator.comparing(file -> file.getFileName().toString()))
          .toList();
    }
  }
}

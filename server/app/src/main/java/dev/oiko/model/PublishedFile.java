package dev.oiko.model;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** A file as its publisher released it. */
public record PublishedFile(String name, long byteLength, String sha256) {
  /** How a file differs from this one, if it does. */
  Optional<String> difference(Path file) throws IOException {
    long length = Files.size(file);
    if (length != byteLength) {
      return Optional.of("expected " + byteLength + " bytes, found " + length);
    }
    String found = MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    return found.equals(sha256)
        ? Optional.empty()
        : Optional.of("expected the SHA-256 " + sha256 + ", found " + found);
  }
}

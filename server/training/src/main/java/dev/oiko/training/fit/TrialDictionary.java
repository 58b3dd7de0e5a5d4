package dev.oiko.training.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oiko.dictionaries.StoredZipWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** English with other weights. A program uses it if its folder comes first on the class path. */
public final class TrialDictionary {
  private static final String NAME = "dev/oiko/dictionaries/en.zip";

  private TrialDictionary() {}

  /** Takes the text of the files that differ, by name. */
  public static void write(Map<String, String> changed, Path folder) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(requireNonNull(TrialDictionary.class.getResourceAsStream("/" + NAME)))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    changed.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    StoredZipWriter.write(files, folder.resolve(NAME));
  }
}

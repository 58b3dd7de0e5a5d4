package dev.oiko.dictionaries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a zip without compression, so that its files can be mapped in place. */
public final class StoredZipWriter {
  private StoredZipWriter() {}

  public static void write(Map<String, byte[]> files, Path zip) throws IOException {
    Files.createDirectories(zip.toAbsolutePath().getParent());
    Path partial = Path.of(zip + ".partial");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(partial))) {
      out.setMethod(ZipOutputStream.STORED);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        CRC32 checksum = new CRC32();
        checksum.update(file.getValue());
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setSize(file.getValue().length);
        entry.setCrc(checksum.getValue());
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
    Files.move(partial, zip, StandardCopyOption.ATOMIC_MOVE);
  }
}

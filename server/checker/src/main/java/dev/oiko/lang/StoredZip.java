package dev.oiko.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Finds where an uncompressed entry lies in a zip file, which {@code java.util.zip} will not tell.
 */
final class StoredZip {
  private static final int END_SIGNATURE = 0x06054B50;
  private static final int END_BYTES = 22;
  private static final int MAX_COMMENT_BYTES = 0xFFFF;
  private static final int DIRECTORY_SIGNATURE = 0x02014B50;
  private static final int DIRECTORY_HEADER_BYTES = 46;
  private static final int LOCAL_SIGNATURE = 0x04034B50;
  private static final int LOCAL_HEADER_BYTES = 30;

  private StoredZip() {}

  /** The entry's content, or null if it is missing or compressed or the zip is of another kind. */
  static @Nullable ByteBuffer find(ByteBuffer content, String name) {
    ByteBuffer zip = content.slice().order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer wanted = ByteBuffer.wrap(name.getBytes(UTF_8));
    try {
      int end = zip.limit() - END_BYTES;
      while (zip.getInt(end) != END_SIGNATURE) {
        if (zip.limit() - END_BYTES - --end > MAX_COMMENT_BYTES) {
          return null;
        }
      }
      for (int header = zip.getInt(end + 16); zip.getInt(header) == DIRECTORY_SIGNATURE; ) {
        int nameBytes = zip.getChar(header + 28);
        if (nameBytes == wanted.limit()
            && zip.slice(header + DIRECTORY_HEADER_BYTES, nameBytes).equals(wanted)) {
          return storedContent(zip, header);
        }
        int extraAndComment = zip.getChar(header + 30) + zip.getChar(header + 32);
        header += DIRECTORY_HEADER_BYTES + nameBytes + extraAndComment;
      }
      return null;
    } catch (IndexOutOfBoundsException e) {
      return null;
    }
  }

  private static @Nullable ByteBuffer storedContent(ByteBuffer zip, int header) {
    int local = zip.getInt(header + 42);
    if (zip.getChar(header + 10) != ZipEntry.STORED || zip.getInt(local) != LOCAL_SIGNATURE) {
      return null;
    }
    int start = local + LOCAL_HEADER_BYTES + zip.getChar(local + 26) + zip.getChar(local + 28);
    return zip.slice(start, zip.getInt(header + 24));
  }
}

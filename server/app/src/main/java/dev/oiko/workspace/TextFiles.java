package dev.oiko.workspace;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into text, as people really save them. */
public final class TextFiles {
  /** The bytes are not text in any encoding that can be told. */
  public static final class BinaryException extends IOException {
    BinaryException() {
      super("not a text file");
    }
  }

  /** The largest file that is checked. */
  public static final int MAX_BYTES = 128 << 20;

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** In the order in which to look for their byte-order marks. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int SNIFFED_BYTES = 8000;

  /** In a Western language, no larger share of the bytes are runs of those above ASCII. */
  private static final double MAX_RUN_SHARE = 0.1;

  private TextFiles() {}

  /** A file's content, unless it is larger than the limit. */
  public static byte[] bytes(Path file, int limit) throws IOException {
    requireWithin(Files.size(file), limit);
    if (Files.isRegularFile(file)) {
      return Files.readAllBytes(file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      return bytes(in, limit);
    }
  }

  public static byte[] bytes(InputStream in, int limit) throws IOException {
    byte[] bytes = in.readNBytes(limit + 1);
    requireWithin(bytes.length, limit);
    return bytes;
  }

  public static void requireWithin(long size, int limit) throws IOException {
    if (size > limit) {
      throw new IOException("larger than the limit of " + (limit >> 20) + " MB");
    }
  }

  /**
   * The text, without a byte-order mark. Without a mark or a given encoding, it is UTF-16 if every
   * other byte is zero, and otherwise UTF-8, with Windows-1252 for bytes that are not.
   */
  public static String decode(byte[] bytes, @Nullable Charset given) throws IOException {
    Charset charset = charsetOf(bytes, given);
    String text =
        charset.equals(UTF_8) && given == null ? lenientUtf8(bytes) : strict(bytes, charset);
    if (text.substring(0, Math.min(text.length(), SNIFFED_BYTES)).indexOf('\0') >= 0) {
      throw new BinaryException();
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** The encoding that the bytes are read in. */
  public static Charset charsetOf(byte[] bytes, @Nullable Charset given) {
    return marked(bytes).or(() -> Optional.ofNullable(given)).orElseGet(() -> guess(bytes));
  }

  /** The encoding for new text among the bytes: Windows-1252, if they are not all UTF-8. */
  static Charset charsetForWriting(byte[] bytes, @Nullable Charset given) {
    Charset charset = charsetOf(bytes, given);
    return charset.equals(UTF_8)
            && !hasMark(bytes)
            && !Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8))
        ? WINDOWS_1252
        : charset;
  }

  static boolean hasMark(byte[] bytes) {
    return marked(bytes).isPresent();
  }

  private static Optional<Charset> marked(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)) {
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }

  private static Charset guess(byte[] bytes) {
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int index = 0; index < sniffed; index++) {
      zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    boolean alternates =
        bytes.length % 2 == 0 && 3 * most > sniffed && 20 * Math.min(zeros[0], zeros[1]) < most;
    return !alternates ? UTF_8 : zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  private static String strict(byte[] bytes, Charset charset) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(in).toString();
    } catch (CharacterCodingException e) {
      throw new IOException("byte " + (in.position() + 1) + " is not " + charset.name(), e);
    }
  }

  private static String lenientUtf8(byte[] bytes) throws IOException {
    String quick = new String(bytes, UTF_8);
    if (quick.indexOf('\uFFFD') < 0 || quick.indexOf('\0') >= 0) {
      return quick;
    }
    var decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int inRuns = 0;
    while (decoder.decode(in, out, true).isError()) {
      int at = in.position();
      inRuns += at >= 2 && bytes[at - 1] < 0 && bytes[at - 2] < 0 ? 1 : 0;
      out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
    }
    if (inRuns > MAX_RUN_SHARE * bytes.length) {
      throw new IOException("neither UTF-8 nor Windows-1252; name the encoding with --encoding");
    }
    return out.flip().toString();
  }
}

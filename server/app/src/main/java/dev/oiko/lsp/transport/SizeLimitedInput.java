package dev.oiko.lsp.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.text.Casing;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The editor's messages, less any that is too large to take in. For such a one about a document, a
 * {@code didClose} stands in, since the server's text would no longer be the editor's.
 */
public final class SizeLimitedInput extends InputStream {
  static final int MAX_BYTES = 32 << 20;

  private static final int MAX_HEADER_BYTES = 1000;
  private static final int SNIFFED_BYTES = 4000;
  private static final String LENGTH = "content-length:";

  private final InputStream in;
  private final Consumer<String> refusals;
  private InputStream message = InputStream.nullInputStream();

  public SizeLimitedInput(InputStream in, Consumer<String> refusals) {
    this.in = new BufferedInputStream(in);
    this.refusals = refusals;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = message.read(into, offset, length);
    while (count < 0 && takeNext()) {
      count = message.read(into, offset, length);
    }
    return count;
  }

  private boolean takeNext() throws IOException {
    long length = -1;
    for (String line = "?"; length < 0 || !line.isEmpty(); ) {
      line = readLine();
      if (line == null) {
        return false;
      }
      // After a message of the wrong length, the next header is at the end of a line.
      int at = Casing.lower(line).lastIndexOf(LENGTH);
      String digits = at < 0 ? "" : line.substring(at + LENGTH.length()).strip();
      if (!digits.isEmpty()
          && digits.length() < 18
          && digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
        length = Long.parseLong(digits);
      }
    }
    byte[] content = length <= MAX_BYTES ? in.readNBytes((int) length) : refuse(length);
    // LSP4J leaves the rest of a broken message unread. The line break parts that from this header.
    message =
        content.length == 0
            ? InputStream.nullInputStream()
            : new SequenceInputStream(
                new ByteArrayInputStream(
                    ("\r\nContent-Length: " + content.length + "\r\n\r\n").getBytes(UTF_8)),
                new ByteArrayInputStream(content));
    return true;
  }

  private byte[] refuse(long length) throws IOException {
    String start = new String(in.readNBytes(SNIFFED_BYTES), UTF_8);
    for (long left = length - SNIFFED_BYTES; left > 0; ) {
      int skipped = in.readNBytes((int) Math.min(left, 1 << 16)).length;
      left = skipped == 0 ? 0 : left - skipped;
    }
    Matcher uri = Pattern.compile("\"uri\"\\s*+:\\s*+\"([^\"]*+)\"").matcher(start);
    boolean named = uri.find();
    refusals.accept(
        (named ? uri.group(1) : "a document")
            + " is not checked: its message is larger than the limit of "
            + (MAX_BYTES >> 20)
            + " MB");
    return named
        ? ("{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didClose\",\"params\":{\"textDocument\":{"
                + uri.group()
                + "}}}")
            .getBytes(UTF_8)
        : new byte[0];
  }

  /** The end of the next line; null at the end of the input. */
  private @Nullable String readLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        return null;
      }
      line.append((char) c);
      if (line.length() > 2 * MAX_HEADER_BYTES) {
        line.delete(0, MAX_HEADER_BYTES);
      }
    }
    return line.toString().strip();
  }
}

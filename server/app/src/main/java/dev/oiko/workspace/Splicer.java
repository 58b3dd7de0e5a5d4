package dev.oiko.workspace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes ranges of a file's text in its bytes, so that every other byte stays as it is. */
public final class Splicer {
  /** A range of the text that {@link TextFiles#decode} gives, and what is to stand there. */
  public record Edit(int start, int end, String replacement) {}

  private final ByteBuffer in;
  private final CharsetDecoder decoder;
  private final CharBuffer scratch = CharBuffer.allocate(8192);
  private int decoded;

  private Splicer(byte[] bytes, Charset charset) {
    this.in = ByteBuffer.wrap(bytes);
    this.decoder = charset.newDecoder();
  }

  /** Takes edits that are in order and apart. It throws if the encoding cannot hold them. */
  public static byte[] apply(byte[] bytes, @Nullable Charset given, List<Edit> edits)
      throws IOException {
    Charset charset = TextFiles.charsetOf(bytes, given);
    Charset written = TextFiles.charsetForWriting(bytes, given);
    String text = TextFiles.decode(bytes, given);
    Splicer splicer = new Splicer(bytes, charset);

    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length + 64);
    StringBuilder expected = new StringBuilder();
    splicer.in.position(TextFiles.hasMark(bytes) ? "\uFEFF".getBytes(charset).length : 0);
    out.write(bytes, 0, splicer.in.position());
    for (Edit edit : edits) {
      int copied = splicer.in.position();
      expected.append(text, splicer.decoded, edit.start).append(edit.replacement);
      out.write(bytes, copied, splicer.advanceTo(edit.start) - copied);
      out.writeBytes(edit.replacement.getBytes(written));
      splicer.advanceTo(edit.end);
    }
    out.write(bytes, splicer.in.position(), splicer.in.remaining());
    expected.append(text, splicer.decoded, text.length());
    byte[] result = out.toByteArray();
    if (!TextFiles.decode(result, given).contentEquals(expected)) {
      throw new IOException("a fix cannot be written in " + written.name());
    }
    return result;
  }

  /** Reads up to an offset in the text, and returns that in the bytes. */
  private int advanceTo(int offset) {
    while (decoded < offset) {
      boolean stray =
          decoder
              .decode(
                  in, scratch.clear().limit(Math.min(scratch.capacity(), offset - decoded)), true)
              .isError();
      decoded += scratch.position();
      if (stray && decoded < offset) {
        // A byte that is not UTF-8 was read as one character of Windows-1252.
        in.get();
        decoded++;
      } else if (scratch.position() == 0) {
        break;
      }
    }
    return in.position();
  }
}

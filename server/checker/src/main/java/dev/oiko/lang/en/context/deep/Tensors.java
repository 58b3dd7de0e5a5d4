package dev.oiko.lang.en.context.deep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** A safetensors file of 32-bit or 16-bit numbers, which is read a few rows at a time. */
final class Tensors implements Closeable {
  private final Path file;
  private final FileChannel channel;
  private final JsonObject header;
  private final long dataOffset;

  /** The file must be one that we trust: our own, or one whose checksum is right. */
  Tensors(Path file) throws IOException {
    this.file = file;
    channel = FileChannel.open(file);
    int headerLength = Math.toIntExact(read(0, Long.BYTES).getLong());
    header =
        JsonParser.parseString(UTF_8.decode(read(Long.BYTES, headerLength)).toString())
            .getAsJsonObject();
    dataOffset = (long) Long.BYTES + headerLength;
  }

  boolean has(String name) {
    return header.has(name);
  }

  /** A vector has a row for each of its numbers. */
  int rowCount(String name) throws IOException {
    return shape(name)[0];
  }

  int rowLength(String name) throws IOException {
    int[] shape = shape(name);
    return shape.length > 1 ? shape[1] : 1;
  }

  float[] all(String name) throws IOException {
    return rows(name, 0, rowCount(name));
  }

  float[] rows(String name, int first, int count) throws IOException {
    boolean isHalf = entry(name).get("dtype").getAsString().equals("F16");
    int width = isHalf ? Short.BYTES : Float.BYTES;
    long start = dataOffset + entry(name).getAsJsonArray("data_offsets").get(0).getAsLong();
    float[] numbers = new float[count * rowLength(name)];
    ByteBuffer bytes = read(start + (long) first * rowLength(name) * width, numbers.length * width);
    if (isHalf) {
      for (int at = 0; at < numbers.length; at++) {
        numbers[at] = ofHalf(bytes.getShort());
      }
    } else {
      bytes.asFloatBuffer().get(numbers);
    }
    return numbers;
  }

  /** For finite numbers. Java 20 has this as {@code Float.float16ToFloat}. */
  private static float ofHalf(short bits) {
    float magnitude = Float.intBitsToFloat((bits & 0x7FFF) << 13) * 0x1p112f;
    return bits < 0 ? -magnitude : magnitude;
  }

  private int[] shape(String name) throws IOException {
    return entry(name).getAsJsonArray("shape").asList().stream()
        .mapToInt(JsonElement::getAsInt)
        .toArray();
  }

  private JsonObject entry(String name) throws IOException {
    if (!has(name)) {
      throw new IOException(file + ": it has no tensor " + name);
    }
    return header.getAsJsonObject(name);
  }

  private ByteBuffer read(long offset, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, offset + bytes.position()) < 0) {
        throw new EOFException(file + ": it ends too early");
      }
    }
    return bytes.flip();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

package dev.oiko.fst.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.internal.Minimizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;

/**
 * Builds a minimal {@link FstMap} in one pass over sorted keys. It takes time in proportion to the
 * keys' total length, and memory in proportion to the result.
 */
public final class FstMapBuilder {
  private final NodeWriter writer;
  private final Minimizer minimizer;
  private byte[] previous = new byte[0];
  private long keyCount;
  private boolean finished;

  /** A builder of the default format. */
  public FstMapBuilder() {
    this(MapFormat.COMPACT);
  }

  public FstMapBuilder(MapFormat format) {
    this.writer = format == MapFormat.COMPACT ? new CompactWriter() : new Fst1Writer();
    this.minimizer = new Minimizer(writer);
  }

  /** The file, in the default format, for text keys in any order. */
  public static byte[] toBytes(Map<String, ? extends Number> entries) {
    FstMapBuilder builder = new FstMapBuilder();
    entries.entrySet().stream()
        .map(entry -> Map.entry(entry.getKey().getBytes(UTF_8), entry.getValue().longValue()))
        .sorted(Map.Entry.comparingByKey(Arrays::compareUnsigned))
        .forEachOrdered(entry -> builder.add(entry.getKey(), entry.getValue()));
    return builder.toBytes();
  }

  /** Adds a key as UTF-8, whose order is that of code points. */
  public FstMapBuilder add(String key, long value) {
    return add(key.getBytes(UTF_8), value);
  }

  /**
   * Adds a key. Any value will do, but small ones that are not negative take the least room.
   *
   * @throws IllegalArgumentException unless the key sorts after the last, as unsigned bytes
   */
  public FstMapBuilder add(byte[] key, long value) {
    requireUnfinished();
    int order = Arrays.compareUnsigned(key, previous);
    if (keyCount > 0 && order <= 0) {
      String fault = order == 0 ? "is repeated" : "is out of order, after " + quote(previous);
      throw new IllegalArgumentException("the key " + quote(key) + " " + fault);
    }
    int[] labels = new int[key.length];
    Arrays.setAll(labels, index -> key[index] & 0xFF);
    minimizer.add(labels, value);
    previous = key.clone();
    keyCount++;
    return this;
  }

  /** Finishes the map and returns its file. The builder cannot be used afterwards. */
  public byte[] toBytes() {
    requireUnfinished();
    finished = true;
    return writer.finish(minimizer.finish(), keyCount);
  }

  private void requireUnfinished() {
    if (finished) {
      throw new IllegalStateException("the map is finished already");
    }
  }

  private static String quote(byte[] key) {
    String text = new String(key, UTF_8);
    boolean printable = text.chars().noneMatch(c -> c == 0xFFFD || Character.isISOControl(c));
    return printable ? "'" + text + "'" : "0x" + HexFormat.of().formatHex(key);
  }
}

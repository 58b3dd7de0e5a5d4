package dev.oiko.fst.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.FstFormatException.Problem;
import dev.oiko.fst.fuzzy.Lexicon;
import dev.oiko.fst.internal.MappedFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.OptionalLong;

/**
 * An immutable, sorted map from byte strings to longs, read in place from its file. Text keys are
 * UTF-8. It may be shared between threads, and a lookup allocates nothing.
 *
 * <p>A damaged file can give a wrong answer or an {@link FstFormatException}, and nothing else.
 * {@link #verify} rules out both.
 */
public final class FstMap implements Iterable<FstMap.Entry>, Lexicon {
  /** A key and its value. */
  public static final class Entry {
    private final byte[] key;
    private final long value;

    Entry(byte[] key, long value) {
      this.key = key;
      this.value = value;
    }

    public byte[] key() {
      return key.clone();
    }

    /** The key, read as UTF-8. */
    public String text() {
      return new String(key, UTF_8);
    }

    public long value() {
      return value;
    }

    @Override
    public String toString() {
      return text() + "=" + value;
    }
  }

  /** The size of a map's automaton, and how many nodes have each encoding. */
  public record Statistics(int states, long arcs, Map<NodeEncoding, Integer> encodings) {}

  private static final byte[] EMPTY = new byte[0];

  private final Nodes nodes;

  private FstMap(Nodes nodes) {
    this.nodes = nodes;
  }

  /** Maps a file of either format into memory. */
  public static FstMap open(Path file) throws IOException {
    return of(MappedFiles.map(file), file.toString());
  }

  /** Reads the remaining bytes of {@code content} in place; {@code source} names it in errors. */
  public static FstMap of(ByteBuffer content, String source) {
    ByteBuffer bytes = content.slice().order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.limit() < Integer.BYTES) {
      throw new FstFormatException(
          source, Problem.TOO_SHORT, "an FST map", bytes.limit() + " bytes");
    } else if (!isMap(bytes)) {
      String found = HexFormat.of().toHexDigits(Integer.reverseBytes(bytes.getInt(0)));
      throw new FstFormatException(
          source, Problem.BAD_MAGIC, "the magic OIKM or FST1", "0x" + found);
    }
    boolean compact = bytes.getInt(0) == CompactNodes.MAGIC;
    return new FstMap(compact ? new CompactNodes(bytes, source) : new Fst1Nodes(bytes, source));
  }

  /** Whether the remaining bytes start as a map of either format does. */
  public static boolean isMap(ByteBuffer content) {
    ByteBuffer bytes = content.slice().order(ByteOrder.LITTLE_ENDIAN);
    return bytes.limit() >= Integer.BYTES
        && (bytes.getInt(0) == CompactNodes.MAGIC || bytes.getInt(0) == Fst1Nodes.MAGIC);
  }

  public MapFormat format() {
    return nodes.format();
  }

  /** The number of keys. */
  public long size() {
    return nodes.keyCount();
  }

  public long getOrDefault(byte[] key, long absent) {
    if (size() == 0) {
      return absent;
    }
    int node = nodes.root();
    long value = 0;
    for (byte label : key) {
      long arc = nodes.find(node, label & 0xFF);
      if (arc == Nodes.NO_ARC) {
        return absent;
      }
      value += nodes.output(arc);
      node = nodes.target(arc);
    }
    return nodes.isFinal(node) ? value + nodes.finalOutput(node) : absent;
  }

  public long getOrDefault(CharSequence key, long absent) {
    if (size() == 0) {
      return absent;
    }
    int node = nodes.root();
    long value = 0;
    for (int index = 0; index < key.length(); ) {
      int codePoint = Character.codePointAt(key, index);
      index += Character.charCount(codePoint);
      for (int part = 0, length = Utf8.length(codePoint); part < length; part++) {
        long arc = nodes.find(node, Utf8.byteOf(codePoint, length, part));
        if (arc == Nodes.NO_ARC) {
          return absent;
        }
        value += nodes.output(arc);
        node = nodes.target(arc);
      }
    }
    return nodes.isFinal(node) ? value + nodes.finalOutput(node) : absent;
  }

  public OptionalLong get(byte[] key) {
    MapCursor cursor = cursor();
    return cursor.advance(key) && cursor.isKey()
        ? OptionalLong.of(cursor.value())
        : OptionalLong.empty();
  }

  public OptionalLong get(String key) {
    return get(key.getBytes(UTF_8));
  }

  /** A new cursor, at the empty key. */
  public MapCursor cursor() {
    return new MapCursor(nodes);
  }

  /** All entries, in the unsigned order of their keys. */
  @Override
  public Iterator<Entry> iterator() {
    return from(EMPTY).iterator();
  }

  /** The entries whose keys are at least {@code key}, in order. */
  public Iterable<Entry> from(byte[] key) {
    byte[] least = key.clone();
    return () -> new EntryIterator(nodes, least, 0);
  }

  /** The entries whose keys start with {@code prefix}, in order. */
  public Iterable<Entry> withPrefix(byte[] prefix) {
    byte[] least = prefix.clone();
    return () -> new EntryIterator(nodes, least, least.length);
  }

  /** Walks the keys as text. Those that are not UTF-8 are passed over. */
  @Override
  public Walk walk() {
    return new TextWalk(cursor());
  }

  /** Reads the whole file now, and checks its checksum if it has one. Returns this map. */
  public FstMap verify() {
    nodes.verifyChecksum();
    MapGraph.statistics(nodes);
    return this;
  }

  public Statistics statistics() {
    return MapGraph.statistics(nodes);
  }

  /** Writes the automaton in Graphviz's language. */
  public void writeDot(Appendable out) throws IOException {
    MapGraph.writeDot(nodes, out);
  }
}

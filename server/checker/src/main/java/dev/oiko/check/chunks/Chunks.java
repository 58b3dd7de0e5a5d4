package dev.oiko.check.chunks;

import dev.oiko.markup.Format;
import dev.oiko.markup.Lines;
import dev.oiko.text.ProseCollector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A text cut into chunks by a format, and kept so as the text changes.
 *
 * <p>Invariant: the chunks are those of a fresh cut. A cut depends only on the state before it and
 * on the text that it looked at, so a chunk stays if both are as they were.
 *
 * @param <S> the format's state
 * @param <R> what has been worked out from a chunk, which stays for as long as the chunk does
 */
public final class Chunks<S, R> implements Iterable<Chunks<S, R>.Chunk> {
  /** Whole lines that can be read alone. */
  public final class Chunk {
    private final S before;
    private final S after;
    private final int length;

    /** How far from the chunk's start the format looked in order to cut it. */
    private final int reach;

    private int start;
    public @Nullable R result;

    private Chunk(S before, S after, int start, int length, int reach) {
      this.before = before;
      this.after = after;
      this.start = start;
      this.length = length;
      this.reach = reach;
    }

    public int start() {
      return start;
    }

    public String text() {
      return text.substring(start, start + length);
    }

    public ProseCollector read() {
      return readInstead(text());
    }

    /** Reads another text as if it stood in this chunk's place. */
    public ProseCollector readInstead(String other) {
      ProseCollector collector = new ProseCollector(other);
      format.read(before, collector);
      return collector;
    }

    private Content<S> content() {
      return new Content<>(before, text());
    }
  }

  /** All that a chunk's result depends on. */
  private record Content<S>(S state, String text) {}

  private final Format<S> format;
  private final List<Chunk> chunks = new ArrayList<>();
  private String text = "";

  public Chunks(Format<S> format) {
    this.format = format;
  }

  @Override
  public Iterator<Chunk> iterator() {
    return chunks.iterator();
  }

  /** The last chunk that starts at the offset or before it. The text must not be empty. */
  public Chunk at(int offset) {
    int low = 0;
    for (int high = chunks.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (chunks.get(middle).start <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return chunks.get(low);
  }

  /** Moves to a new text. Returns the results that no chunk holds any longer. */
  public List<R> update(String edited, Unchanged unchanged) {
    int first = 0;
    while (first < chunks.size()
        && chunks.get(first).start + chunks.get(first).reach <= unchanged.prefix()) {
      first++;
    }
    int shift = edited.length() - text.length();
    int position = first < chunks.size() ? chunks.get(first).start : text.length();
    S state = first == 0 ? format.start() : chunks.get(first - 1).after;
    List<Chunk> fresh = new ArrayList<>();
    int kept = first;
    while (true) {
      while (kept < chunks.size() && chunks.get(kept).start + shift < position) {
        kept++;
      }
      if (position == edited.length()
          || (position >= edited.length() - unchanged.suffix()
              && linesUp(kept, position - shift, state))) {
        break;
      }
      Chunk chunk = cut(edited, position, state);
      fresh.add(chunk);
      position += chunk.length;
      state = chunk.after;
    }
    for (Chunk moved : chunks.subList(kept, chunks.size())) {
      moved.start += shift;
    }
    return replace(chunks.subList(first, kept), fresh, edited);
  }

  private boolean linesUp(int index, int oldStart, S state) {
    return index < chunks.size()
        && chunks.get(index).start == oldStart
        && chunks.get(index).before.equals(state);
  }

  private Chunk cut(String edited, int start, S state) {
    Lines lines = new Lines(edited, start);
    S after = format.cut(lines, state);
    if (lines.position() == start) {
      throw new IllegalStateException(format.getClass().getSimpleName() + " cut an empty chunk");
    }
    return new Chunk(state, after, start, lines.position() - start, lines.reach() - start);
  }

  /** A new chunk takes over the result of an equal old one, such as one between two edits. */
  private List<R> replace(List<Chunk> old, List<Chunk> fresh, String edited) {
    List<R> dropped = new ArrayList<>();
    Map<Content<S>, R> reusable = new HashMap<>();
    for (Chunk chunk : old) {
      if (chunk.result != null && reusable.putIfAbsent(chunk.content(), chunk.result) != null) {
        dropped.add(chunk.result);
      }
    }
    text = edited;
    for (int index = 0; index < fresh.size() && !reusable.isEmpty(); index++) {
      fresh.get(index).result = reusable.remove(fresh.get(index).content());
    }
    dropped.addAll(reusable.values());
    old.clear();
    old.addAll(fresh);
    return dropped;
  }
}

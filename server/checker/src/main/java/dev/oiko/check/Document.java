package dev.oiko.check;

import static java.util.Objects.requireNonNull;

import dev.oiko.lang.Language;
import dev.oiko.markup.Format;
import dev.oiko.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * A text that is checked again and again as it changes. Only the chunks that an edit touches are
 * checked anew. A first check is the same work from an empty text, so the two cannot disagree.
 *
 * <p>It is not thread-safe, but the findings that it returns are.
 */
public final class Document {
  private final Language language;
  private final Chunks<?, CheckedChunk> chunks;
  private final WordCounts counts = new WordCounts();

  /** A document that is empty at first. */
  public Document(Format<?> format, Language language) {
    this.language = language;
    this.chunks = new Chunks<>(format);
  }

  /** The findings for a text that will not change. */
  public static List<Finding> check(String text, Format<?> format, Language language) {
    Document document = new Document(format, language);
    document.update(text, Unchanged.NOTHING);
    return document.findings(() -> false);
  }

  /** Moves to a new text. The checking is left for {@link #findings}. */
  public void update(String text, Unchanged unchanged) {
    chunks.update(text, unchanged).forEach(counts::remove);
  }

  /**
   * The findings for the current text, in order.
   *
   * @param stale asked between chunks, whether the answer is no longer wanted
   * @throws CancellationException if it is not; the chunks that were checked stay so
   */
  public List<Finding> findings(BooleanSupplier stale) {
    for (var chunk : chunks) {
      if (chunk.result == null) {
        if (stale.getAsBoolean()) {
          throw new CancellationException();
        }
        chunk.result = CheckedChunk.of(chunk.read(), language);
        counts.add(chunk.result);
      }
    }
    List<Finding> findings = new ArrayList<>();
    for (var chunk : chunks) {
      for (Observation observation : requireNonNull(chunk.result).observations()) {
        Finding.Content content = observation.assess(counts);
        if (content != null) {
          Excerpt excerpt = observation.excerpt();
          findings.add(
              new Finding(
                  chunk.start() + excerpt.sourceStart(),
                  chunk.start() + excerpt.sourceEnd(),
                  content));
        }
      }
    }
    return findings;
  }
}

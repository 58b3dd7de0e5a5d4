package dev.oiko.check;

import dev.oiko.lang.Language;
import dev.oiko.markup.Format;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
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
  private final Chunks<?, List<Finding>> chunks;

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
    chunks.update(text, unchanged);
  }

  /**
   * The findings for the current text, in order.
   *
   * @param stale asked between chunks, whether the answer is no longer wanted
   * @throws CancellationException if it is not; the chunks that were checked stay so
   */
  public List<Finding> findings(BooleanSupplier stale) {
    List<Finding> findings = new ArrayList<>();
    for (var chunk : chunks) {
      if (chunk.result == null) {
        if (stale.getAsBoolean()) {
          throw new CancellationException();
        }
        chunk.result = checkChunk(chunk.read());
      }
      for (Finding finding : chunk.result) {
        findings.add(finding.shiftedBy(chunk.start()));
      }
    }
    return findings;
  }

  private List<Finding> checkChunk(ProseCollector content) {
    List<Finding> findings = new ArrayList<>();
    for (Prose prose : content.blocks()) {
      SpellingCheck.run(language, prose, findings);
    }
    return List.copyOf(findings);
  }
}

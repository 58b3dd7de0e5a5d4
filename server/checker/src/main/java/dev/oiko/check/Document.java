package dev.oiko.check;

import static java.util.Objects.requireNonNull;

import dev.oiko.lang.Language;
import dev.oiko.markup.Format;
import dev.oiko.text.Casing;
import dev.oiko.text.Excerpt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private final Languages others;
  private final Chunks<?, CheckedChunk> chunks;
  private final WordCounts counts = new WordCounts();
  private String text = "";

  /** A document that is empty at first. It finds in {@code others} any language that it names. */
  public Document(Format<?> format, Language language, Languages others) {
    this.language = language;
    this.others = others;
    this.chunks = new Chunks<>(format);
  }

  /** The findings for a text that will not change. */
  public static List<Finding> check(
      String text, Format<?> format, Language language, Languages others) {
    Document document = new Document(format, language, others);
    document.update(text, Unchanged.NOTHING);
    return document.findings(() -> false);
  }

  /** Moves to a new text. The checking is left for {@link #findings}. */
  public void update(String edited, Unchanged unchanged) {
    text = edited;
    chunks.update(edited, unchanged).forEach(counts::remove);
  }

  /**
   * The findings for the current text, in order.
   *
   * @param stale asked between chunks, whether the answer is no longer wanted
   * @throws CancellationException if it is not; the chunks that were checked stay so
   */
  public List<Finding> findings(BooleanSupplier stale) {
    Suppressions suppressions = checkChangedChunks(stale);
    List<Finding> findings = new ArrayList<>();
    for (var chunk : chunks) {
      for (Observation observation : requireNonNull(chunk.result).observations()) {
        Excerpt excerpt = observation.excerpt();
        int start = chunk.start() + excerpt.sourceStart();
        Finding.Content content = observation.assess(counts);
        if (content != null && !suppressions.silences(content.rule(), start, excerpt.text())) {
          findings.add(new Finding(start, chunk.start() + excerpt.sourceEnd(), content));
        }
      }
    }
    return findings;
  }

  private Suppressions checkChangedChunks(BooleanSupplier stale) {
    Suppressions suppressions = new Suppressions(text);
    String tag = "";
    for (var chunk : chunks) {
      CheckedChunk result = chunk.result;
      if (result == null || !result.tagBefore().equals(tag)) {
        if (stale.getAsBoolean()) {
          throw new CancellationException();
        }
        CheckedChunk fresh = CheckedChunk.of(chunk.read(), tag, this::languageOf);
        if (result != null) {
          counts.remove(result);
        }
        counts.add(fresh);
        chunk.result = fresh;
        result = fresh;
      }
      tag = result.tagAfter();
      for (Directive directive : result.directives()) {
        suppressions.add(directive, chunk.start());
      }
    }
    return suppressions;
  }

  /** A tag such as "en" in a document that is checked as "en-GB" keeps that dialect. */
  private Optional<Language> languageOf(String tag) {
    boolean own =
        tag.isEmpty() || Casing.lower(language.tag() + "-").startsWith(Casing.lower(tag) + "-");
    return own ? Optional.of(language) : others.nearest(tag);
  }
}

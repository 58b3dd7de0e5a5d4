package dev.oiko.check;

import static java.util.Objects.requireNonNull;

import dev.oiko.markup.Format;
import dev.oiko.text.Excerpt;
import dev.oiko.text.LineIndex;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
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
  private final Format<?> format;
  private final Checker checker;
  private final Chunks<?, CheckedChunk> chunks;
  private final WordCounts counts = new WordCounts();
  private String text = "";

  /** A document that is empty at first. */
  public Document(Format<?> format, Checker checker) {
    this.format = format;
    this.checker = checker;
    this.chunks = new Chunks<>(format);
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
    // Short blocks take the document's main language, which the first pass may change.
    String assumed = counts.mainLanguage();
    Suppressions suppressions = checkChangedChunks(assumed, stale);
    if (!counts.mainLanguage().equals(assumed)) {
      checkChangedChunks(counts.mainLanguage(), stale);
    }
    List<Finding> findings = new ArrayList<>();
    for (var chunk : chunks) {
      for (Observation observation : requireNonNull(chunk.result).observations()) {
        Excerpt excerpt = observation.excerpt();
        int start = chunk.start() + excerpt.sourceStart();
        Finding.Content content = observation.assess(counts);
        content = content == null ? null : checker.severities().apply(content);
        if (content != null && !suppressions.silences(content.rule(), start, excerpt.text())) {
          findings.add(new Finding(chunk.start(), excerpt, content));
        }
      }
    }
    return findings;
  }

  private Suppressions checkChangedChunks(String fallback, BooleanSupplier stale) {
    Suppressions suppressions = new Suppressions(text);
    String tag = "";
    for (var chunk : chunks) {
      CheckedChunk result = chunk.result;
      if (result == null || !result.holdsFor(tag, fallback)) {
        if (stale.getAsBoolean()) {
          throw new CancellationException();
        }
        CheckedChunk fresh = new ChunkCheck(chunk.read(), checker, tag, fallback).run();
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

  /** The directives that would silence one of the current findings; none if no comment fits. */
  public List<Insertion> directivesToIgnore(Finding finding) {

    return new IgnoreDirectives(
            chunks.at(finding.start()), format.commentStyle(), finding, LineIndex.newlineOf(text))
        .find();
  }

  /** The word of prose that the offset is in or next to. The findings must be up to date. */
  public Optional<WordAt> wordAt(int offset) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    var chunk = chunks.at(offset);
    ProseCollector content = chunk.read();
    ChunkCheck check =
        new ChunkCheck(
            content, checker, requireNonNull(chunk.result).tagBefore(), counts.mainLanguage());
    for (Prose prose : content.blocks()) {
      Tokens tokens = Tokenizer.tokenize(prose.text());
      for (int token = 0; token < tokens.size(); token++) {
        int start = chunk.start() + prose.sourceStart(tokens.start(token));
        int end = chunk.start() + prose.sourceEnd(tokens.end(token) - 1);
        if (tokens.isWord(token) && start <= offset && offset <= end) {
          String word = tokens.text(token);
          return check
              .languageOf(prose, tokens)
              .map(language -> new WordAt(start, end, word, language));
        }
      }
    }
    return Optional.empty();
  }
}

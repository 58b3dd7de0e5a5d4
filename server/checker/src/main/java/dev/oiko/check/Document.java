package dev.oiko.check;

import static java.util.Objects.requireNonNull;

import dev.oiko.check.chunks.Chunks;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.check.directives.Directive;
import dev.oiko.check.directives.DirectivePlacer;
import dev.oiko.check.directives.Insertion;
import dev.oiko.check.directives.Suppressions;
import dev.oiko.check.explain.Explanation;
import dev.oiko.check.pending.CheckedChunk;
import dev.oiko.check.pending.Overlaps;
import dev.oiko.check.pending.PendingFinding;
import dev.oiko.check.pending.PendingSpelling;
import dev.oiko.check.pending.SlowAnswers;
import dev.oiko.check.pending.SlowSentence;
import dev.oiko.check.pending.UnknownWord;
import dev.oiko.check.pending.WordCounts;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.markup.Format;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Label;
import dev.oiko.text.LineIndex;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A text that is checked again and again as it changes. Only the chunks that an edit touches are
 * checked anew. A first check is the same work from an empty text, so the two cannot disagree.
 *
 * <p>It is not thread-safe, but the findings that it returns are.
 */
public final class Document {
  private static final int MIN_SHARED_LENGTH = 200_000;
  private static final int MIN_SHARED_SENTENCES = 32;

  private final Format<?> format;
  private final Checker checker;
  private final Severity least;
  private final Chunks<?, CheckedChunk> chunks;
  private final WordCounts counts;
  private final SlowAnswers slowAnswers = new SlowAnswers();
  private String text = "";

  /** About how many characters are new since all cores were last used. */
  private long unchecked;

  /** A document that is empty at first. */
  public Document(Format<?> format, Checker checker) {
    this(format, checker, Severity.HINT);
  }

  /** One that reports only from a severity up, and saves the work on the rest. */
  public Document(Format<?> format, Checker checker, Severity least) {
    this.least = least;
    this.counts = new WordCounts(checker.file());
    this.format = format;
    this.checker = checker;
    this.chunks = new Chunks<>(format);
  }

  /** Moves to a new text. The checking is left for {@link #findings}. */
  public void update(String edited, Unchanged unchanged) {
    unchecked += Math.max(0, edited.length() - (long) unchanged.prefix() - unchanged.suffix());
    text = edited;
    chunks.update(edited, unchanged).forEach(this::drop);
  }

  private void drop(CheckedChunk result) {
    counts.remove(result);
    slowAnswers.keep(result);
  }

  /**
   * The findings for the current text, in order.
   *
   * @param stale asked between chunks, whether the answer is no longer wanted
   * @throws CancellationException if it is not; the chunks that were checked stay so
   */
  public List<Finding> findings(BooleanSupplier stale) {
    checkChunks(stale);
    readAllSentences();
    return findingsSoFar(stale);
  }

  /** The same, but with the slow check's findings only in the sentences that it has read. */
  public List<Finding> findingsSoFar(BooleanSupplier stale) {
    List<Finding> findings = new ArrayList<>();
    settle(
        stale,
        (finding, silencedBy) -> {
          if (silencedBy == null) {
            findings.add(finding);
          }
        });
    return findings;
  }

  /**
   * The sentences that the slow check has yet to read in the chunks that are checked: first that at
   * the offset, and then outward from it.
   */
  public List<SlowSentence> unreadSentences(int offset) {
    record Unread(SlowSentence sentence, int distance) {}
    List<Unread> unread = new ArrayList<>();
    for (var chunk : chunks) {
      if (chunk.result != null) {
        for (SlowSentence sentence : chunk.result.slow()) {
          if (!sentence.isRead()) {
            unread.add(new Unread(sentence, sentence.distanceTo(offset - chunk.start())));
          }
        }
      }
    }
    unread.sort(Comparator.comparingInt(Unread::distance));
    return unread.stream().map(Unread::sentence).toList();
  }

  /** Takes over what the slow check has found in a document that this one is about to replace. */
  public void keepSlowFindingsOf(Document earlier) {
    for (var chunk : earlier.chunks) {
      if (chunk.result != null) {
        slowAnswers.keep(chunk.result);
      }
    }
  }

  private void readAllSentences() {
    List<SlowSentence> unread = unreadSentences(0);
    (unread.size() < MIN_SHARED_SENTENCES ? unread.stream() : unread.parallelStream())
        .forEach(SlowSentence::read);
  }

  /** The words that the speller is asked to judge, before it does. */
  public List<UnknownWord> unknownWords() {
    checkChunks(() -> false);
    List<UnknownWord> words = new ArrayList<>();
    for (var chunk : chunks) {
      for (PendingFinding pending : requireNonNull(chunk.result).pending()) {
        if (pending instanceof PendingSpelling word) {
          words.add(word.asUnknownWord(chunk.start(), counts));
        }
      }
    }
    return words;
  }

  /** How the current text is read and judged. */
  Explanation explain() {
    List<Explanation.Outcome> outcomes = new ArrayList<>();
    checkChunks(() -> false);
    readAllSentences();
    settle(
        () -> false, (finding, reason) -> outcomes.add(new Explanation.Outcome(finding, reason)));
    outcomes.sort(Comparator.comparingInt(outcome -> outcome.finding().start()));
    List<Explanation.Block> blocks = new ArrayList<>();
    for (var chunk : chunks) {
      CheckedChunk result = requireNonNull(chunk.result);
      ProseCollector content = chunk.read();
      ChunkCheck check =
          new ChunkCheck(content, checker, result.tagBefore(), counts.mainLanguage());
      BlockExplainer explainer = new BlockExplainer(chunk.start(), result, check);
      content.blocks().forEach(prose -> blocks.add(explainer.explain(prose)));
    }
    blocks.sort(Comparator.comparingInt(Explanation.Block::start));
    return new Explanation(blocks, outcomes);
  }

  /** Passes on each finding with the reason why it is silent. Those with none come in order. */
  private void settle(BooleanSupplier stale, BiConsumer<Finding, @Nullable String> outcomes) {
    Suppressions suppressions = checkChunks(stale);
    List<Overlaps.Rival> rivals = new ArrayList<>();
    for (var chunk : chunks) {
      for (PendingFinding pending : requireNonNull(chunk.result).withSlow()) {
        Finding.Content found = assess(pending);
        Finding.Content content = found == null ? null : severe(found, pending);
        if (found != null && content == null) {
          outcomes.accept(
              new Finding(chunk.start(), pending.excerpt(), found),
              "the settings turn its rule off");
        } else if (content != null
            && content.severity().compareTo(least) >= 0
            && checker.runs(content.rule())) {
          Finding finding = new Finding(chunk.start(), pending.excerpt(), content);
          if (suppressions.silences(finding.rule(), finding.start(), finding.text())) {
            outcomes.accept(finding, "a directive silences it");
          } else {
            rivals.add(new Overlaps.Rival(pending, finding));
          }
        }
      }
    }
    Overlaps.settle(
        rivals,
        (finding, winner) ->
            outcomes.accept(
                finding, winner == null ? null : "it overlaps a finding of " + winner.rule()));
  }

  /** What to report, with the last word on its fix; null for nothing. */
  private Finding.@Nullable Content assess(PendingFinding pending) {
    Finding.Content found = pending.assess(counts);
    Excerpt place = pending.excerpt();
    return found == null || (found.isAboutSpelling() && isDefinedLabel(place.label()))
        ? null
        : found.withDoubt(FixPolicy.doubt(found, place, checker.file(), counts));
  }

  /** A link whose text is a label that the document defines is spelled as it must be. */
  private boolean isDefinedLabel(@Nullable Label label) {
    return label != null && label.kind() == Label.Kind.REFERENCE && counts.hasInCode(label.key());
  }

  /**
   * The content at the severity of the settings, which cannot make a warning of the slow check's.
   */
  private Finding.@Nullable Content severe(Finding.Content found, PendingFinding pending) {
    Finding.Content content = checker.severities().apply(found);
    boolean tooSevere =
        content != null
            && content.severity() == Severity.WARNING
            && pending.origin() == PendingFinding.Origin.CONTEXT;
    return tooSevere ? found : content;
  }

  /** Brings each chunk's result up to date, and returns what the directives silence. */
  private Suppressions checkChunks(BooleanSupplier stale) {
    // Short blocks take the document's main language, which the first pass may change.
    String assumed = counts.mainLanguage();
    checkManyAtOnce(assumed, stale);
    Suppressions suppressions = checkChangedChunks(assumed, stale);
    if (!counts.mainLanguage().equals(assumed)) {
      checkChangedChunks(counts.mainLanguage(), stale);
    }
    slowAnswers.clear();
    return suppressions;
  }

  /**
   * Spreads a large text's first check over all cores. It guesses that no directive sets a
   * language; where one does, the pass in order checks again.
   */
  private void checkManyAtOnce(String fallback, BooleanSupplier stale) {
    List<Chunks<?, CheckedChunk>.Chunk> fresh = new ArrayList<>();
    if (unchecked < MIN_SHARED_LENGTH) {
      return;
    }
    for (var chunk : chunks) {
      if (chunk.result == null) {
        fresh.add(chunk);
      }
    }
    try {
      fresh.parallelStream()
          .filter(chunk -> !stale.getAsBoolean())
          .forEach(chunk -> chunk.result = check(chunk.read(), "", fallback));
    } finally {
      fresh.stream().map(chunk -> chunk.result).filter(Objects::nonNull).forEach(counts::add);
    }
    if (!stale.getAsBoolean()) {
      unchecked = 0;
      fresh.parallelStream()
          .forEach(
              chunk ->
                  requireNonNull(chunk.result)
                      .pending()
                      .forEach(pending -> pending.assess(counts)));
    }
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
        if (result != null) {
          drop(result);
          chunk.result = null;
        }
        CheckedChunk fresh = check(chunk.read(), tag, fallback);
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

  private CheckedChunk check(ProseCollector content, String tagBefore, String fallback) {
    CheckedChunk result = new ChunkCheck(content, checker, tagBefore, fallback).run(least);
    slowAnswers.giveTo(result);
    return result;
  }

  /** The directives that would silence one of the current findings; none if no comment fits. */
  public List<Insertion> directivesToIgnore(Finding finding) {

    return new DirectivePlacer(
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

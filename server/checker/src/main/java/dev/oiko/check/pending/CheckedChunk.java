package dev.oiko.check.pending;

import dev.oiko.check.directives.Directive;
import dev.oiko.lang.guess.LanguageGuess;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that comes of one chunk, with offsets from its start.
 *
 * @param slow the sentences for the slow check, in order
 * @param proseWords the words of its prose, as they are written
 * @param codeWords the words in its code, paths and identifiers, in lower case
 * @param guesses what its blocks say about their languages, where those were left open
 * @param tagBefore the language that directives had chosen before it; empty if none had
 * @param fallback the language that was taken for blocks that say too little; null if none does
 */
public record CheckedChunk(
    List<PendingFinding> pending,
    List<SlowSentence> slow,
    List<String> proseWords,
    List<String> codeWords,
    List<Directive> directives,
    List<LanguageGuess> guesses,
    String tagBefore,
    String tagAfter,
    @Nullable String fallback) {

  /** What is pending, with what the slow check has found so far, in order. */
  public List<PendingFinding> withSlow() {
    List<PendingFinding> late = new ArrayList<>();
    for (SlowSentence sentence : slow) {
      late.addAll(sentence.findings());
    }
    return late.isEmpty()
        ? pending
        : Stream.concat(pending.stream(), late.stream())
            .sorted(Comparator.comparingInt(finding -> finding.excerpt().sourceStart()))
            .toList();
  }

  /** Whether it would come out the same in those surroundings. */
  public boolean holdsFor(String otherTagBefore, String otherFallback) {
    return tagBefore.equals(otherTagBefore) && (fallback == null || fallback.equals(otherFallback));
  }
}

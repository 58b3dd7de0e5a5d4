package dev.oiko.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that comes of one chunk, with offsets from its start.
 *
 * @param codeWords the words in its code, paths and identifiers, in lower case
 * @param guesses what its blocks say about their languages, where those were left open
 * @param tagBefore the language that directives had chosen before it; empty if none had
 * @param fallback the language that was taken for blocks that say too little; null if none does
 */
record CheckedChunk(
    List<Observation> observations,
    List<String> codeWords,
    List<Directive> directives,
    List<Guess> guesses,
    String tagBefore,
    String tagAfter,
    @Nullable String fallback) {

  /** Whether it would come out the same in those surroundings. */
  boolean holdsFor(String otherTagBefore, String otherFallback) {
    return tagBefore.equals(otherTagBefore) && (fallback == null || fallback.equals(otherFallback));
  }
}

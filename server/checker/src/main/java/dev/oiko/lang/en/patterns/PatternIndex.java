package dev.oiko.lang.en.patterns;

import dev.oiko.grammar.Mistake;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.lang.en.sentence.WordTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Patterns by their rarest tokens, so that the work on a sentence depends on its words and not on
 * how many rules there are.
 */
public final class PatternIndex {
  private final Map<String, List<RulePattern>> byWord = new HashMap<>();
  private final Map<PartOfSpeech, List<RulePattern>> byTag = new EnumMap<>(PartOfSpeech.class);

  /** The tags in {@link #byTag}. A word that can have none of them need not be tagged. */
  private long triggerTags;

  PatternIndex(List<RulePattern> patterns) {
    for (RulePattern candidate : patterns) {
      TokenClass trigger = candidate.pattern().trigger();
      for (String word : trigger.words()) {
        byWord.computeIfAbsent(word, unused -> new ArrayList<>()).add(candidate);
      }
      triggerTags |= trigger.tags();
      for (PartOfSpeech tag : trigger.tags() == 0 ? new PartOfSpeech[0] : PartOfSpeech.values()) {
        if ((trigger.tags() & tag.bit()) != 0) {
          byTag.computeIfAbsent(tag, unused -> new ArrayList<>()).add(candidate);
        }
      }
    }
  }

  /** What the patterns of the wanted rules find, in the order of their file. */
  public Collection<Mistake> check(
      Sentence sentence, Predicate<String> wanted, WordTable lexicon, WordFit fit) {
    SortedMap<Long, Mistake> found = new TreeMap<>();
    for (int at = 0; at <= sentence.end(); at++) {
      Word word = sentence.word(at);
      tryAll(byWord.get(word.text), wanted, sentence, at, lexicon, fit, found);
      if (((word.possible | PartOfSpeech.NNP.bit()) & triggerTags) != 0) {
        tryAll(byTag.get(sentence.tag(at)), wanted, sentence, at, lexicon, fit, found);
      }
    }
    return found.values();
  }

  private static void tryAll(
      @Nullable List<RulePattern> reached,
      Predicate<String> wanted,
      Sentence sentence,
      int at,
      WordTable lexicon,
      WordFit fit,
      Map<Long, Mistake> found) {
    for (int index = 0; reached != null && index < reached.size(); index++) {
      RulePattern candidate = reached.get(index);
      TokenPattern.Range range =
          wanted.test(candidate.rule().id()) ? candidate.pattern().matchAround(sentence, at) : null;
      if (range != null) {
        candidate
            .apply(sentence, range, lexicon, fit)
            .ifPresent(
                mistake ->
                    found.putIfAbsent((long) candidate.order() << 32 | range.from(), mistake));
      }
    }
  }
}

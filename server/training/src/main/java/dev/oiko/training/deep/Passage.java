package dev.oiko.training.deep;

import dev.oiko.lang.en.sentence.Sentence;
import java.util.List;
import java.util.stream.IntStream;

/** Sentences, and the corrections of their tokens, which are counted through all of them. */
record Passage(List<Sentence> sentences, List<Correction> corrections) {
  static Passage of(List<Sentence> typed, List<Sentence> meant) {
    return new Passage(typed, Correction.between(words(typed), words(meant)));
  }

  private static List<String> words(List<Sentence> sentences) {
    return sentences.stream()
        .flatMap(
            sentence -> IntStream.range(1, sentence.end()).mapToObj(at -> sentence.word(at).text))
        .toList();
  }
}

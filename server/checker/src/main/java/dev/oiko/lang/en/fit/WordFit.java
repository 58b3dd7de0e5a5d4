package dev.oiko.lang.en.fit;

import dev.oiko.lang.en.sentence.Sentence;

/** How well a word fits where it stands. Ranking, the verdict and the rules all ask this. */
public interface WordFit {
  /**
   * The logarithm of how much likelier two lower-case tokens are together than by chance. It is
   * near 0 for rare words, of whose company nothing is known.
   */
  double affinity(String first, String second);

  /** By how many nats the sentence gets likelier if the words stand for that range of it. */
  double gain(Sentence sentence, int from, int to, String replacement);
}

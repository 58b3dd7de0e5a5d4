package dev.oiko.lang.en.sentence;

import dev.oiko.text.Casing;

/** Finds the likeliest tags of a sentence's words, in a hidden Markov model of the first order. */
final class Tagger {
  /** No word has more tags. */
  private static final int WIDTH = 6;

  private Tagger() {}

  /** The first and the last word are the sentence's ends. */
  static PartOfSpeech[] tag(Word[] words, WordTable lexicon) {
    byte[] from = new byte[words.length * WIDTH];
    double[] scores = new double[WIDTH];
    double[] next = new double[WIDTH];
    scores[0] = 1;
    for (int at = 1; at < words.length; at++) {
      PartOfSpeech[] before = words[at - 1].tags;
      Word word = words[at];
      double most = 0;
      for (int tag = 0; tag < word.tags.length; tag++) {
        next[tag] = 0;
        for (byte previous = 0; previous < before.length; previous++) {
          double score =
              scores[previous]
                  * lexicon.affinity(before[previous], word.tags[tag])
                  * word.shares[tag];
          if (score > next[tag]) {
            next[tag] = score;
            from[at * WIDTH + tag] = previous;
          }
        }
        most = Math.max(most, next[tag]);
      }
      for (int tag = 0; tag < word.tags.length; tag++) {
        scores[tag] = next[tag] / most;
      }
    }
    PartOfSpeech[] tags = new PartOfSpeech[words.length];
    for (int at = words.length - 1, tag = 0; at >= 0; tag = from[at * WIDTH + tag], at--) {
      tags[at] = isName(words[at], at) ? PartOfSpeech.NNP : words[at].tags[tag];
    }
    return tags;
  }

  /** Within a sentence, capitals make a name of any word but "I". */
  static boolean isName(Word word, int at) {
    return word.casing != Casing.LOWER
        && (at > 1 || word.casing != Casing.CAPITALIZED)
        && !word.is("i")
        && !word.text.startsWith("i'")
        && !word.mayBe(PartOfSpeech.GEN);
  }
}

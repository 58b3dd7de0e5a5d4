package dev.oiko.dictionaries.en;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The n-grams of CMU Sphinx's lower-case model of general English. */
final class GeneralEnglish {
  /** Takes a pair of words, and the probability of the two together. */
  interface BigramVisitor {
    void visit(String first, String second, double probability);
  }

  /** Takes three words, and the probability of the three together. */
  interface TrigramVisitor {
    void visit(String first, String second, String third, double probability);
  }

  private static final String RESOURCE = "/edu/cmu/sphinx/models/en-us/en-us.lm.bin";

  /** The model's logarithms are to the base 1.0001. */
  private static final double LOG_BASE = Math.log(1.0001);

  private static final int COUNTS_AT = "Trie Language Model".length() + 1;
  private static final int BIGRAM_PROBABILITIES_AT = COUNTS_AT + 4 * Integer.BYTES;
  private static final int TRIGRAM_PROBABILITIES_AT =
      BIGRAM_PROBABILITIES_AT + 2 * 65_536 * Float.BYTES;
  private static final int UNIGRAMS_AT = BIGRAM_PROBABILITIES_AT + 3 * 65_536 * Float.BYTES;

  /** A probability, a back-off weight and the index of the first bigram. */
  private static final int UNIGRAM_BYTES = 12;

  // A bigram is a word, a back-off index, a probability index and the index of the first trigram.
  private static final int WORD_BITS = 17;
  private static final int INDEX_BITS = 16;
  private static final int CHILD_BITS = 21;
  private static final int BIGRAM_BITS = WORD_BITS + 2 * INDEX_BITS + CHILD_BITS;
  private static final int TRIGRAM_BITS = WORD_BITS + INDEX_BITS;

  private final ByteBuffer model;
  private final String[] words;
  private final int bigramsAt;

  // The model gives a start no probability of its own, but there is one for each end.
  private final int sentenceStart;
  private final int sentenceEnd;

  GeneralEnglish() throws IOException {
    try (InputStream in = GeneralEnglish.class.getResourceAsStream(RESOURCE)) {
      model = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
    bigramsAt = UNIGRAMS_AT + (model.getInt(COUNTS_AT) + 1) * UNIGRAM_BYTES;
    int wordsAt =
        bigramsAt
            + packedBytes(model.getInt(COUNTS_AT + 4), BIGRAM_BITS)
            + packedBytes(model.getInt(COUNTS_AT + 8), TRIGRAM_BITS);
    words =
        new String(model.array(), wordsAt + 4, model.getInt(wordsAt) - 1, UTF_8).split("\0", -1);
    sentenceStart = Arrays.asList(words).indexOf("<s>");
    sentenceEnd = Arrays.asList(words).indexOf("</s>");
  }

  private static int packedBytes(int entries, int bits) {
    return (int) (((entries + 1L) * bits + 7) / 8 + 8);
  }

  Map<String, Double> unigrams() {
    Map<String, Double> probabilities = new HashMap<>();
    for (int word = 0; word < words.length; word++) {
      probabilities.put(words[word], probability(UNIGRAMS_AT + word * UNIGRAM_BYTES));
    }
    return probabilities;
  }

  void forEachBigram(BigramVisitor visitor) {
    for (int second = 0; second < words.length; second++) {
      for (long bigram = firstBigram(second); bigram < firstBigram(second + 1); bigram++) {
        visitor.visit(words[firstWord(bigram)], words[second], jointProbability(bigram));
      }
    }
  }

  void forEachTrigram(TrigramVisitor visitor) {
    long trigramsAt = 8L * packedBytes(model.getInt(COUNTS_AT + 4), BIGRAM_BITS);
    for (int third = 0; third < words.length; third++) {
      for (long bigram = firstBigram(third); bigram < firstBigram(third + 1); bigram++) {
        int second = firstWord(bigram);
        for (long trigram = firstTrigram(bigram); trigram < firstTrigram(bigram + 1); trigram++) {
          int first = bits(trigramsAt + trigram * TRIGRAM_BITS, WORD_BITS);
          int index = bits(trigramsAt + trigram * TRIGRAM_BITS + WORD_BITS, INDEX_BITS);
          double given = probability(TRIGRAM_PROBABILITIES_AT + index * Float.BYTES);
          visitor.visit(
              words[first], words[second], words[third], given * probabilityOfPair(first, second));
        }
      }
    }
  }

  private double probabilityOfPair(int first, int second) {
    long low = firstBigram(second);
    long high = firstBigram(second + 1) - 1;
    while (low < high) {
      long middle = (low + high) / 2;
      if (firstWord(middle) < first) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return firstWord(low) == first ? jointProbability(low) : 0;
  }

  /** The trie is reversed: a word's children are the words that come before it, in order. */
  private long firstBigram(int second) {
    return model.getInt(UNIGRAMS_AT + second * UNIGRAM_BYTES + 8);
  }

  private long firstTrigram(long bigram) {
    return bits((bigram + 1) * BIGRAM_BITS - CHILD_BITS, CHILD_BITS);
  }

  private int firstWord(long bigram) {
    return bits(bigram * BIGRAM_BITS, WORD_BITS);
  }

  private double jointProbability(long bigram) {
    int index = bits(bigram * BIGRAM_BITS + WORD_BITS + INDEX_BITS, INDEX_BITS);
    return probability(BIGRAM_PROBABILITIES_AT + index * Float.BYTES)
        * probability(
            UNIGRAMS_AT
                + (firstWord(bigram) == sentenceStart ? sentenceEnd : firstWord(bigram))
                    * UNIGRAM_BYTES);
  }

  private int bits(long offset, int count) {
    return (int) (model.getLong(bigramsAt + (int) (offset / 8)) >>> (offset % 8))
        & ((1 << count) - 1);
  }

  private double probability(int offset) {
    return Math.exp(model.getFloat(offset) * LOG_BASE);
  }
}

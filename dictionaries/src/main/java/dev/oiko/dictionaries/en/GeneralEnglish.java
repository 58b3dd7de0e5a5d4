package dev.oiko.dictionaries.en;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** The unigrams and bigrams of CMU Sphinx's lower-case model of general English. */
final class GeneralEnglish {
  /** Takes a pair of words, and the probability of the two together. */
  interface BigramVisitor {
    void visit(String first, String second, double probability);
  }

  private static final String RESOURCE = "/edu/cmu/sphinx/models/en-us/en-us.lm.bin";

  /** The model's logarithms are to the base 1.0001. */
  private static final double LOG_BASE = Math.log(1.0001);

  private static final int COUNTS_AT = "Trie Language Model".length() + 1;
  private static final int BIGRAM_PROBABILITIES_AT = COUNTS_AT + 4 * Integer.BYTES;
  private static final int UNIGRAMS_AT = BIGRAM_PROBABILITIES_AT + 3 * 65_536 * Float.BYTES;

  /** A probability, a back-off weight and the index of the first bigram. */
  private static final int UNIGRAM_BYTES = 12;

  // A bigram is a word, a back-off index, a probability index and the index of the first trigram.
  private static final int WORD_BITS = 17;
  private static final int INDEX_BITS = 16;
  private static final int BIGRAM_BITS = WORD_BITS + 2 * INDEX_BITS + 21;
  private static final int TRIGRAM_BITS = WORD_BITS + INDEX_BITS;

  private final ByteBuffer model;
  private final String[] words;
  private final int bigramsAt;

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
    // The trie is reversed: a word's children are the words that come before it.
    for (int second = 0; second < words.length; second++) {
      int entry = UNIGRAMS_AT + second * UNIGRAM_BYTES;
      for (long bigram = model.getInt(entry + 8);
          bigram < model.getInt(entry + UNIGRAM_BYTES + 8);
          bigram++) {
        int first = bits(bigram * BIGRAM_BITS, WORD_BITS);
        int index = bits(bigram * BIGRAM_BITS + WORD_BITS + INDEX_BITS, INDEX_BITS);
        double given = probability(BIGRAM_PROBABILITIES_AT + index * Float.BYTES);
        visitor.visit(
            words[first], words[second], given * probability(UNIGRAMS_AT + first * UNIGRAM_BYTES));
      }
    }
  }

  private int bits(long offset, int count) {
    return (int) (model.getLong(bigramsAt + (int) (offset / 8)) >>> (offset % 8))
        & ((1 << count) - 1);
  }

  private double probability(int offset) {
    return Math.exp(model.getFloat(offset) * LOG_BASE);
  }
}

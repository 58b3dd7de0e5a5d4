package dev.oiko.lang.en.fit;

import dev.oiko.fst.map.FstMap;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Probabilities;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.lang.en.sentence.WordTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A trigram model that falls back on pairs, and those on the words' tags. An n-gram that is missing
 * counts for what chance would give it, but for no more than the least that is stored.
 */
public final class NGrams implements WordFit {
  private static final double FLOOR = 3e-8;

  /** Pairs of about this probability and less are not in the map. */
  private static final double PAIR_FLOOR = 4e-8;

  private static final int CACHE_BITS = 17;

  private final WordTable lexicon;
  private final FstMap bigrams;
  private final FstMap trigrams;

  /** Recent lookups: a hash of the key, with the cost in its last byte. */
  private final AtomicLongArray recent = new AtomicLongArray(1 << CACHE_BITS);

  public NGrams(Function<String, ByteBuffer> files, WordTable lexicon) {
    this.lexicon = lexicon;
    this.bigrams = FstMap.of(files.apply("bigrams.fst"), "bigrams.fst");
    this.trigrams = FstMap.of(files.apply("trigrams.fst"), "trigrams.fst");
  }

  @Override
  public double affinity(String first, String second) {
    double chance = stored(first) * stored(second);
    return chance == 0
        ? 0
        : Math.log((stored(first + " " + second) + PAIR_FLOOR) / (chance + PAIR_FLOOR));
  }

  private double stored(String key) {
    return Probabilities.of(bigrams.getOrDefault(key, Probabilities.ABSENT));
  }

  @Override
  public double gain(Sentence sentence, int from, int to, String replacement) {
    List<Word> before = new ArrayList<>();
    for (int index = from - 2; index < to + 2; index++) {
      before.add(sentence.word(index));
    }
    List<Word> after = new ArrayList<>(before.subList(0, 2));
    for (String word : replacement.replace('-', ' ').replace(",", " ,").split(" ", -1)) {
      if (!word.isEmpty()) {
        after.add(word.equals(",") ? lexicon.mark(',') : lexicon.word(word));
      }
    }
    after.addAll(before.subList(before.size() - 2, before.size()));
    return Math.log(likelihood(after) / likelihood(before));
  }

  /** Whether the range goes with both of its neighbours, so that no rival need be weighed. */
  public boolean fits(Sentence sentence, int from, int to) {
    double left = lift(sentence.word(from - 1), sentence.word(from));
    double right = left == 0 ? 0 : lift(sentence.word(to - 1), sentence.word(to));
    return left * right > 1
        && (to - from == 1 || lift(sentence.word(from), sentence.word(from + 1)) > 1);
  }

  private double lift(Word first, Word second) {
    return pair(first, second) / (first.probability * second.probability);
  }

  /** The stored probability of two words in a row, or 0. */
  public double pair(Word first, Word second) {
    return look(first, " ", second, null);
  }

  /** That of the word that they make without the space. */
  public double joined(Word first, Word second) {
    return look(first, "", second, null);
  }

  /** The probability of the words from the third on. */
  private double likelihood(List<Word> words) {
    double product = 1;
    double context = smoothedPair(words.get(0), words.get(1));
    for (int index = 2; index < words.size(); index++) {
      Word middle = words.get(index - 1);
      double next = smoothedPair(middle, words.get(index));
      double byPairs = next / middle.probability;
      if (middle.mayBe(PartOfSpeech.BREAK)) {
        product *= byPairs;
      } else {
        product *=
            (look(words.get(index - 2), " ", middle, words.get(index)) + unseen(context * byPairs))
                / context;
      }
      context = next;
    }
    return product;
  }

  private double smoothedPair(Word first, Word second) {
    double chance = first.probability * second.probability;
    // The corpus has no pairs of marks and code.
    return first.key.charAt(0) == '<' && second.key.charAt(0) == '<'
        ? chance
        : pair(first, second) + unseen(chance * lexicon.affinity(first, second));
  }

  private static double unseen(double chance) {
    return 0.7 * chance * FLOOR / (chance + FLOOR);
  }

  private double look(Word first, String separator, Word second, @Nullable Word third) {
    long hash = (first.keyHash * 31 + second.keyHash + separator.length()) * 0x9E3779B97F4A7C15L;
    hash = third == null ? hash : (Long.rotateLeft(hash, 29) + third.keyHash) * 0x9E3779B97F4A7C15L;
    int slot = (int) (hash >>> (Long.SIZE - CACHE_BITS));
    long entry = recent.getOpaque(slot);
    if (entry >>> 8 != hash >>> 8) {
      String key = first.key + separator + second.key;
      long cost =
          third == null
              ? bigrams.getOrDefault(key, Probabilities.ABSENT)
              : trigrams.getOrDefault(key + " " + third.key, Probabilities.ABSENT);
      entry = hash >>> 8 << 8 | Math.min(cost, Probabilities.ABSENT);
      recent.setOpaque(slot, entry);
    }
    return Probabilities.of(entry & 255);
  }
}

package dev.oiko.dictionaries.en;

import dev.oiko.fst.map.FstMapBuilder;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.codec.language.Metaphone;

/** Compiles {@code sounds.fst}, whose keys are a Metaphone code, a space and a word that has it. */
final class SoundCompiler {
  /** Nobody mangles a word beyond recognition and then hopes for a rarer one than this. */
  private static final double MIN_PROBABILITY = 1e-7;

  private SoundCompiler() {}

  static byte[] compile(Map<String, Double> probabilities) {
    Metaphone metaphone = new Metaphone();
    metaphone.setMaxCodeLen(Integer.MAX_VALUE);
    Map<String, Integer> keys = new HashMap<>();
    probabilities.forEach(
        (word, probability) -> {
          if (probability >= MIN_PROBABILITY
              && word.chars().allMatch(c -> c < 0x80 && Character.isLetter(c))) {
            keys.put(metaphone.metaphone(word) + " " + word, 0);
          }
        });
    return FstMapBuilder.toBytes(keys);
  }
}

package dev.oiko.lang.en.sentence;

import dev.oiko.text.Casing;
import java.util.Map;

/** What is known of a token out of context. It is immutable. */
public final class Word {
  private static final double USUAL_SHARE = 0.9;
  private static final double LEAST_SHARE = 0.03;

  /** In lower case, with straight apostrophes. */
  public final String text;

  /** What stands for it in the n-grams. */
  public final String key;

  public final long keyHash;
  public final Casing casing;
  public final boolean listed;
  public final double probability;

  /** Its possible tags, and the share of its uses that each has. */
  public final PartOfSpeech[] tags;

  final double[] shares;

  /** The bits of all its tags, and of the one that it nearly always has, if any. */
  public final long possible;

  public final long usual;

  Word(
      String written,
      String key,
      boolean listed,
      double probability,
      Map<PartOfSpeech, Double> shares) {
    this.text = Casing.lower(written);
    this.key = key;
    this.casing = Casing.of(written);
    this.listed = listed;
    this.probability = probability;
    this.tags = shares.keySet().toArray(new PartOfSpeech[0]);
    this.shares = new double[tags.length];

    long all = 0;
    long dominant = 0;
    int index = 0;
    for (Map.Entry<PartOfSpeech, Double> share : shares.entrySet()) {
      this.shares[index++] = share.getValue();
      // The lists know "went" as a noun. A verb form stands however rare it is.
      all |=
          share.getValue() >= LEAST_SHARE || share.getKey().name().startsWith("VB")
              ? share.getKey().bit()
              : 0;
      dominant |= share.getValue() >= USUAL_SHARE ? share.getKey().bit() : 0;
    }
    this.possible = all;
    this.usual = dominant;
    long hash = 0;
    for (index = 0; index < key.length(); index++) {
      hash = Long.rotateLeft((hash + key.charAt(index)) * 0x9E3779B97F4A7C15L, 23);
    }
    this.keyHash = hash;
  }

  /** Whether the dictionary gives its parts of speech. */
  public boolean isListed() {
    return listed;
  }

  public boolean is(String other) {
    return text.equals(other);
  }

  public boolean mayBe(PartOfSpeech tag) {
    return (possible & tag.bit()) != 0;
  }

  @Override
  public String toString() {
    return text;
  }
}

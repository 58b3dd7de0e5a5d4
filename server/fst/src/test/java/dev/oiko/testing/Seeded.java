package dev.oiko.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Runs a property over a fixed range of random seeds, and names the one that fails. */
public final class Seeded {
  public interface Property {
    void check(Random random) throws Exception;
  }

  private Seeded() {}

  public static void times(int runs, Property property) {
    for (int seed = 1; seed <= runs; seed++) {
      try {
        // Spread out, since Random's first values for neighbouring seeds are alike.
        property.check(new Random(new SplittableRandom(seed).nextLong()));
      } catch (Exception | AssertionError e) {
        throw new AssertionError("seed " + seed + ": " + e, e);
      }
    }
  }

  public static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** From none to {@code maxPieces} of the pieces, joined. */
  public static String text(Random random, List<String> pieces, int maxPieces) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(maxPieces + 1); count > 0; count--) {
      text.append(pick(random, pieces));
    }
    return text.toString();
  }

  /** A copy that is cut short or has some bits flipped. */
  public static byte[] damage(Random random, byte[] file) {
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(file, random.nextInt(file.length));
    }
    byte[] copy = file.clone();
    for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
      copy[random.nextInt(copy.length)] ^= (byte) (1 << random.nextInt(8));
    }
    return copy;
  }
}

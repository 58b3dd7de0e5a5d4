package dev.oiko.lang.en.context.deep;

import dev.oiko.lang.en.context.edits.Rival;
import dev.oiko.lang.en.context.edits.SmallWords;
import java.util.List;

/**
 * A sentence as the deep model is asked about it. For each token the model scores, in this order:
 * keeping it, dropping it, adding each of the {@link SmallWords} before it, and each of its swaps.
 */
public record Question(List<Integer> pieces, List<Token> tokens) {
  public static final int KEEP = 0;
  public static final int DROP = 1;
  public static final int FIRST_ADDITION = 2;
  public static final int FIRST_SWAP = FIRST_ADDITION + SmallWords.ALL.size();

  /** The indexes of a token's first and last piece, and what may stand in its place. */
  public record Token(int first, int last, List<Swap> swaps) {}

  /**
   * A rival, and what the model is told of it.
   *
   * @param joins whether it replaces the next token too
   * @param piece its first piece
   * @param relation the row of the adapter's table that scores such a change
   * @param made the logarithm of how often people made this mistake
   * @param meantFrequency the logarithm of the rival's frequency, from about -6 to 9
   */
  public record Swap(
      Rival rival,
      boolean joins,
      int piece,
      int relation,
      float made,
      float meantFrequency,
      float typedFrequency) {}
}

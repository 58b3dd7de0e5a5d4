package dev.oiko.lang.en.context.network;

/** A sentence that the network has read from both ends. Tokens count from 0; scores are in nats. */
public final class SentenceReading {
  /** So many tokens on each side of an edit are scored again. */
  public static final int REACH = 3;

  /**
   * How an edit changes the scores.
   *
   * @param inPlace the score of the new tokens
   * @param beside the change for the token on each side
   * @param further the same for the others within reach
   */
  public record Change(float inPlace, Sides beside, Sides further) {}

  /** A value for each side of an edit. */
  public record Sides(float left, float right) {}

  private final ContextNetwork network;
  private final int[] tokens;

  // For the gap before each token, and that after the last: what has been read on each side.
  private final Lstm.State[] left;
  private final Lstm.State[] right;

  private final float[][] questions;
  private final float[] scores;

  SentenceReading(ContextNetwork network, int[] tokens) {
    this.network = network;
    this.tokens = tokens;
    left = new Lstm.State[tokens.length + 1];
    right = new Lstm.State[tokens.length + 1];
    left[0] = network.ahead.start;
    for (int at = 0; at < tokens.length; at++) {
      left[at + 1] = network.ahead.read(left[at], tokens[at]);
    }
    right[tokens.length] = network.back.start;
    for (int at = tokens.length - 1; at >= 0; at--) {
      right[at] = network.back.read(right[at + 1], tokens[at]);
    }
    questions = new float[tokens.length][];
    scores = new float[tokens.length];
    for (int at = 0; at < tokens.length; at++) {
      questions[at] = network.between(left[at], right[at + 1]);
      scores[at] = ContextNetwork.score(network.scorer(tokens[at]), questions[at]);
    }
  }

  /** The log probability of the token that is there; 0 beyond the ends. */
  public float score(int at) {
    return at < 0 || at >= scores.length ? 0 : scores[at];
  }

  /** The question of what belongs in a token's place. */
  public float[] inPlaceOf(int at) {
    return questions[at];
  }

  /** The question of what belongs in the gap before a token. */
  public float[] before(int at) {
    return network.between(left[at], right[at]);
  }

  /** What it would do to put other tokens, or none, in the place of a range. */
  public Change change(int from, int to, int[] others) {
    Lstm.State[] lefts = new Lstm.State[others.length + 1];
    lefts[0] = left[from];
    for (int index = 0; index < others.length; index++) {
      lefts[index + 1] = network.ahead.read(lefts[index], others[index]);
    }
    Lstm.State behind = right[to];
    float inPlace = 0;
    for (int index = others.length - 1; index >= 0; index--) {
      inPlace += score(others[index], lefts[index], behind);
      behind = network.back.read(behind, others[index]);
    }
    float[] before = new float[2];
    for (int at = from - 1; at >= Math.max(0, from - REACH); at--) {
      behind = at == from - 1 ? behind : network.back.read(behind, tokens[at + 1]);
      before[at == from - 1 ? 0 : 1] += score(tokens[at], left[at], behind) - scores[at];
    }
    float[] after = new float[2];
    Lstm.State ahead = lefts[others.length];
    for (int at = to; at < Math.min(tokens.length, to + REACH); at++) {
      ahead = at == to ? ahead : network.ahead.read(ahead, tokens[at - 1]);
      after[at == to ? 0 : 1] += score(tokens[at], ahead, right[at + 1]) - scores[at];
    }
    return new Change(inPlace, new Sides(before[0], after[0]), new Sides(before[1], after[1]));
  }

  private float score(int token, Lstm.State before, Lstm.State after) {
    return ContextNetwork.score(network.scorer(token), network.between(before, after));
  }
}

package dev.oiko.lang.en.context.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.FstFormatException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Says which token stands between a left and a right context, or that nothing does. The tokens'
 * vectors are read in place from the mapped file. It is thread-safe.
 */
public final class ContextNetwork {
  /** The answer when no word belongs in a place. */
  public static final int NOTHING = 0;

  public static final int UNKNOWN = -1;

  private static final int EDGE = 1;

  /** "OIKC" */
  private static final int MAGIC = 0x434B494F;

  private static final int VERSION = 1;

  /**
   * The last {@code products} units of the joint layer multiply the two sides; the rest add them.
   */
  record Sizes(int tokens, int embedding, int hidden, int joint, int products) {}

  final Lstm ahead;
  final Lstm back;

  private final Sizes sizes;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final float[] scales;
  private final ByteBuffer vectors;
  private final float[] biases;
  private final Matrix out;
  private final float[] outBiases;

  /** Reads the file that {@code export.py} writes, and checks its version and its checksum. */
  public ContextNetwork(ByteBuffer file, String name) {
    ByteBuffer content = file.slice().order(ByteOrder.LITTLE_ENDIAN);
    verify(content, name);
    sizes =
        new Sizes(
            content.getInt(),
            content.getInt(),
            content.getInt(),
            content.getInt(),
            content.getInt());
    List<String> names =
        List.of(UTF_8.decode(take(content, content.getInt())).toString().split("\n", -1));
    names.forEach(token -> numbers.put(token, numbers.size()));
    scales = Matrix.readVector(content, sizes.tokens);
    vectors = take(content, sizes.tokens * sizes.embedding);
    biases = Matrix.readVector(content, sizes.tokens);
    ahead = new Lstm(content, sizes, this::vector, EDGE);
    back = new Lstm(content, sizes, this::vector, EDGE);
    out = new Matrix(content, sizes.joint, sizes.embedding);
    outBiases = Matrix.readVector(content, sizes.embedding);
  }

  private static void verify(ByteBuffer content, String name) {
    if (content.remaining() < 3 * Integer.BYTES || content.getInt() != MAGIC) {
      throw new FstFormatException(
          name, FstFormatException.Problem.DAMAGED, "a context model", "something else");
    }
    int version = content.getInt();
    if (version != VERSION) {
      throw new FstFormatException(
          name, FstFormatException.Problem.DAMAGED, "version " + VERSION, "version " + version);
    }
    int expected = content.getInt();
    CRC32 checksum = new CRC32();
    checksum.update(content.duplicate());
    if ((int) checksum.getValue() != expected) {
      throw new FstFormatException(
          name,
          FstFormatException.Problem.DAMAGED,
          "the checksum " + Integer.toHexString(expected),
          Long.toHexString(checksum.getValue()));
    }
  }

  private static ByteBuffer take(ByteBuffer content, int length) {
    ByteBuffer part = content.slice(content.position(), length);
    content.position(content.position() + length);
    return part;
  }

  /** The number of a token, or {@link #UNKNOWN}. The commoner a token, the lower its number. */
  public int number(String name) {
    return numbers.getOrDefault(name, UNKNOWN);
  }

  /** Reads a sentence, without its edges. */
  public SentenceReading read(int[] tokens) {
    return new SentenceReading(this, tokens);
  }

  /** A token's vector, with its bias last, for scoring it again and again. */
  public float[] scorer(int token) {
    float[] scorer = Arrays.copyOf(vector(token), sizes.embedding + 1);
    scorer[sizes.embedding] = biases[token];
    return scorer;
  }

  /**
   * The log probability of a token in a place, from its {@link #scorer} and the place's question.
   */
  public static float score(float[] scorer, float[] question) {
    float first = scorer[question.length];
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int index = 0; index < question.length; index += 4) {
      first += scorer[index] * question[index];
      second += scorer[index + 1] * question[index + 1];
      third += scorer[index + 2] * question[index + 2];
      fourth += scorer[index + 3] * question[index + 3];
    }
    return first + second + third + fourth;
  }

  private float[] vector(int token) {
    byte[] bytes = new byte[sizes.embedding];
    vectors.get(token * bytes.length, bytes);
    float[] vector = new float[bytes.length];
    for (int index = 0; index < vector.length; index++) {
      vector[index] = scales[token] * bytes[index];
    }
    return vector;
  }

  /** The question of what stands between two contexts. */
  float[] between(Lstm.State left, Lstm.State right) {
    float[] joint = new float[sizes.joint];
    int sums = sizes.joint - sizes.products;
    for (int unit = 0; unit < sums; unit++) {
      float sum = left.summary[unit] + right.summary[unit];
      joint[unit] = 0.5f * (sum + Math.abs(sum));
    }
    for (int unit = sums; unit < joint.length; unit++) {
      joint[unit] = left.summary[unit] * right.summary[unit];
    }
    return out.times(joint, outBiases);
  }
}

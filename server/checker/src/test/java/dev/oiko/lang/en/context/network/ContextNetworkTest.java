package dev.oiko.lang.en.context.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.fst.FstFormatException;
import dev.oiko.lang.BundledFiles;
import dev.oiko.testing.Seeded;
import dev.oiko.text.Resources;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextNetworkTest {
  /** The weights lose a little when they become bytes. */
  private static final double TOLERANCE = 0.25;

  private static final ByteBuffer FILE = BundledFiles.open("en").bytes("context.bin");
  private static final ContextNetwork NETWORK = new ContextNetwork(FILE, "context.bin");

  private static int[] numbers(String sentence) {
    return Stream.of(sentence.split(" ", -1)).mapToInt(NETWORK::number).toArray();
  }

  @Test
  void theScoresAreTheTrainers() {
    List<String> rows = Resources.rows(ContextNetworkTest.class, "scores.tsv");
    assertFalse(rows.isEmpty());
    for (String row : rows) {
      String[] fields = row.split("\t", -1);
      SentenceReading reading = NETWORK.read(numbers(fields[0]));
      String[] inPlace = fields[1].split(" ", -1);
      String[] inGaps = fields[2].split(" ", -1);
      for (int at = 0; at < inPlace.length; at++) {
        assertEquals(Double.parseDouble(inPlace[at]), reading.score(at), TOLERANCE, row);
        float the = ContextNetwork.score(NETWORK.scorer(NETWORK.number("the")), reading.before(at));
        assertEquals(Double.parseDouble(inGaps[at]), the, TOLERANCE, row);
      }
    }
  }

  @Test
  void aChangeIsWhatReadingTheChangedSentenceGives() {
    Seeded.times(
        30,
        random -> {
          int[] tokens = random.ints(random.nextInt(3, 12), 3, 2000).toArray();
          int from = random.nextInt(1, tokens.length - 1);
          int to = from + random.nextInt(2);
          int[] others = random.ints(random.nextInt(3), 3, 2000).toArray();
          SentenceReading before = NETWORK.read(tokens);
          SentenceReading after =
              NETWORK.read(
                  Stream.of(
                          Arrays.copyOf(tokens, from),
                          others,
                          Arrays.copyOfRange(tokens, to, tokens.length))
                      .flatMapToInt(IntStream::of)
                      .toArray());
          SentenceReading.Change change = before.change(from, to, others);
          int next = from + others.length;
          assertEquals(
              IntStream.range(from, next).mapToDouble(after::score).sum(), change.inPlace(), 1e-3);
          assertEquals(
              after.score(from - 1) - before.score(from - 1), change.beside().left(), 1e-3);
          assertEquals(after.score(next) - before.score(to), change.beside().right(), 1e-3);
          assertEquals(
              after.score(next + 1)
                  + after.score(next + 2)
                  - before.score(to + 1)
                  - before.score(to + 2),
              change.further().right(),
              1e-3);
        });
  }

  @ParameterizedTest
  @CsvSource({"0, a context model", "4, version 1", "100000, the checksum"})
  void aDamagedFileIsRefused(int offset, String expected) {
    byte[] bytes = new byte[FILE.remaining()];
    FILE.get(0, bytes);
    bytes[offset]++;
    String message =
        assertThrows(
                FstFormatException.class, () -> new ContextNetwork(ByteBuffer.wrap(bytes), "x"))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }
}

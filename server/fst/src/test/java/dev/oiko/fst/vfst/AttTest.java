package dev.oiko.fst.vfst;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.fst.vfst.AttCompiler.Weights;
import dev.oiko.testing.Programs;
import dev.oiko.testing.Seeded;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttTest {
  @TempDir Path folder;

  private static byte[] compile(String att, Weights weights, ByteOrder order) throws IOException {
    return AttCompiler.compile(new StringReader(att), "a.att", weights, order);
  }

  private static String dump(byte[] file) throws IOException {
    StringBuilder att = new StringBuilder();
    new TransducerGraph(Graph.load(file)).writeAtt(att);
    return att.toString();
  }

  private static String randomAtt(Random random, Weights weights) {
    List<String> symbols =
        List.of(
            "@0@",
            "@_SPACE_@",
            "@_UNKNOWN_SYMBOL_@",
            "@P.F.X@",
            "@D.F@",
            "a",
            "Z",
            "ä",
            "\uFFFD",
            "😀",
            "+N",
            "[Ln]",
            "[A]");
    Supplier<String> weight =
        () -> weights == Weights.NONE ? "" : " " + (1 + random.nextInt(30_000)) / 1000.0;
    StringBuilder att = new StringBuilder();
    int states = 1 + random.nextInt(5);
    for (int state = 0; state < states; state++) {
      // A wide state repeats no input: the other tool's sort is unstable beyond 16 arcs.
      boolean wide = random.nextInt(6) == 0;
      for (int arc = wide ? 254 + random.nextInt(4) : 1 + random.nextInt(8); arc > 0; arc--) {
        if (!wide && random.nextInt(4) == 0) {
          att.append(state).append(random.nextBoolean() ? weight.get() : "");
        } else {
          att.append(state).append('\t').append(random.nextInt(states)).append(' ');
          att.append(wide ? Character.toString(0x400 + arc) : Seeded.pick(random, symbols));
          att.append('\t').append(Seeded.pick(random, symbols)).append(weight.get());
        }
        att.append('\n');
      }
    }
    return att.toString();
  }

  @ParameterizedTest
  @EnumSource(Weights.class)
  void writesTheBytesOfVoikkovfstc(Weights weights) {
    Programs.require("voikkovfstc", "libvoikko-dev");
    Path theirs = folder.resolve("theirs.vfst");
    Seeded.times(
        60,
        random -> {
          String att = randomAtt(random, weights);
          // That tool corrupts the weights of a big-endian file.
          boolean big = weights == Weights.NONE && random.nextBoolean();
          List<Object> command =
              new ArrayList<>(List.of("voikkovfstc", "-o", theirs, "-f", big ? "be" : "le"));
          if (weights != Weights.NONE) {
            command.addAll(List.of("-w", weights.name().toLowerCase(Locale.ROOT)));
          }
          Programs.output(att, command.toArray());
          ByteOrder order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
          assertArrayEquals(Files.readAllBytes(theirs), compile(att, weights, order), att);
        });
  }

  @Test
  void aDumpCompilesToTheSameFile() {
    Seeded.times(
        200,
        random -> {
          byte[] file =
              compile(randomAtt(random, Weights.PROB), Weights.PROB, ByteOrder.BIG_ENDIAN);
          assertArrayEquals(file, compile(dump(file), Weights.LOG, ByteOrder.BIG_ENDIAN));
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"autocorr.vfst", "mor.vfst"})
  void theFinnishDictionaryComesBackFromItsDump(String name) throws IOException {
    byte[] file =
        Files.readAllBytes(
            Programs.requireFile("/usr/lib/voikko/5/mor-standard/" + name, "voikko-fi"));
    assertArrayEquals(file, compile(dump(file), Weights.NONE, ByteOrder.LITTLE_ENDIAN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NONE | 0 1 a a;;1       | 2 | a blank line
          NONE | 0 1 a a;1 0.5    | 2 | 2 fields
          NONE | 0 1 a;1          | 1 | 3 fields
          NONE | 0 2 a a;2        | 2 | expected state 1 before state 2
          NONE | 0;0 7 a a;1      | 2 | state 7 has no arc
          NONE | 0 x a a          | 1 | found 'x'
          NONE | 0;0 0 @ @        | 2 | symbol '@'
          NONE | 0;0 0 [ a        | 2 | symbol '['
          LOG  | 0;0 0 a a        | 2 | 4 fields
          LOG  | 0;0 0 a a 40     | 2 | to 32.767
          LOG  | 0 1,5            | 1 | found '1,5'
          PROB | 0;0 0 a a 0      | 2 | found 0
          PROB | 0 -1             | 1 | found -1
          """)
  void namesTheLineThatIsWrong(Weights weights, String lines, int line, String cause) {
    String att = lines.replace(';', '\n');
    AttException e =
        assertThrows(AttException.class, () -> compile(att, weights, ByteOrder.LITTLE_ENDIAN));
    assertEquals(line, e.line());
    assertTrue(e.getMessage().contains(cause), e.getMessage());
  }
}

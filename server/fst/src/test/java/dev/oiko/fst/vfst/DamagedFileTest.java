package dev.oiko.fst.vfst;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.FstFormatException.Problem;
import dev.oiko.testing.Seeded;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedFileTest {
  private final byte[] file = new AcceptorBuilder().add("cat", 1).add("cow", 2).toBytes();

  private static FstFormatException refusal(byte[] bytes) {
    return assertThrows(FstFormatException.class, () -> Graph.load(bytes).verify());
  }

  @Test
  void namesWhatWasExpectedAndFound() {
    assertEquals(
        "test.vfst: expected a VFST file of at least 18 bytes, found 3 bytes",
        refusal(new byte[3]).getMessage());
    assertEquals(Problem.BAD_MAGIC, refusal("this is some other file".getBytes(UTF_8)).problem());
    assertEquals(Problem.TOO_SHORT, refusal(Arrays.copyOf(file, 21)).problem());
    assertEquals(Problem.TOO_SHORT, refusal(Arrays.copyOf(file, file.length - 1)).problem());
    assertEquals(Problem.DAMAGED, refusal(Arrays.copyOf(file, file.length - 16)).problem());
    file[19] = '@';
    assertEquals(Problem.BAD_SYMBOL, refusal(file).problem());
  }

  @Test
  void refusesTheWrongKind(@TempDir Path folder) throws IOException {
    Transducer weighted = Transducer.open(Files.write(folder.resolve("spl.vfst"), file));
    var e =
        assertThrows(FstFormatException.class, () -> weighted.require(Transducer.Kind.UNWEIGHTED));
    assertEquals(Problem.WRONG_KIND, e.problem());
    assertEquals("an unweighted transducer", e.expected());
    assertEquals("a weighted transducer", e.found());
  }

  @Test
  void givesAnAnswerOrATypedError() {
    AtomicInteger refused = new AtomicInteger();
    Seeded.times(
        5000,
        random -> {
          Graph graph = Graph.random(random, Graph.LETTERS, 0, 1);
          Transducer.Kind kind = Seeded.pick(random, List.of(Transducer.Kind.values()));
          byte[] bytes = Seeded.damage(random, graph.toBytes(kind, ByteOrder.LITTLE_ENDIAN));
          try {
            Transducer damaged = Graph.load(bytes);
            Graph.results(new Lookup(damaged, 8, 1000), "ab", true);
            var search = new SuggestionSearch(SuggestionSearch.Model.of(damaged, damaged, c -> c));
            search.start("ab", new SuggestionSearch.Bounds(1000, 1000, 1000));
            while (search.next()) {
              assertNotNull(search.word());
            }
          } catch (FstFormatException | LookupLimitException e) {
            refused.incrementAndGet();
          }
        });
    assertTrue(refused.get() > 1000, "the damage is mostly noticed: " + refused);
  }
}

package dev.oiko.fst.vfst;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.oiko.fst.vfst.ErrorModelBuilder.Place;
import dev.oiko.testing.Residuals;
import dev.oiko.testing.Seeded;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuildersTest {
  @Test
  void anAcceptorHoldsItsWordsInTheFewestStates() {
    Seeded.times(
        500,
        random -> {
          Map<String, Integer> costs = new HashMap<>(Map.of("b", 1));
          AcceptorBuilder builder = new AcceptorBuilder().add("b", 1);
          for (int count = random.nextInt(25); count > 0; count--) {
            String word = Seeded.text(random, List.of("a", "b"), 5);
            int cost = random.nextInt(3);
            costs.merge(word, cost, Math::min);
            builder.add(word, cost);
          }
          Transducer acceptor = Graph.load(builder.toBytes());
          Lookup lookup = new Lookup(acceptor);
          for (int query = 0; query < 60; query++) {
            String word = Seeded.text(random, List.of("a", "b"), 5);
            assertEquals(
                Stream.ofNullable(costs.get(word))
                    .map(cost -> new Graph.Result(word.length(), word, cost))
                    .toList(),
                Graph.results(lookup, word, false));
          }
          int states = 0;
          for (int state = 0;
              state < acceptor.table().cellCount();
              state = acceptor.table().end(state)) {
            states++;
          }
          assertEquals(Residuals.count(costs), states);
        });
  }

  @Test
  void tagsFollowTheWord() {
    byte[] file =
        new AcceptorBuilder().add("colour", 5, List.of("[GB]")).add("colours", 2).toBytes();
    assertEquals(
        List.of(new Graph.Result(6, "colour[GB]", 5)),
        Graph.results(new Lookup(Graph.load(file)), "colour", false));
  }

  @Test
  void anEmptyAcceptorAcceptsNothing() {
    Lookup lookup = new Lookup(Graph.load(new AcceptorBuilder().toBytes()));
    assertEquals(List.of(), Graph.results(lookup, " ", true));
  }

  @Test
  void aRewriterMatchesEachEntryThatIsAPrefix() {
    byte[] file = new RewriterBuilder().add("a", "one").add("a b", "two").add("b", "").toBytes();
    assertEquals(
        List.of(new Graph.Result(1, "one", 0), new Graph.Result(3, "two", 0)),
        Graph.results(new Lookup(Graph.load(file)), "a b c", true));
  }

  @Test
  void anEditAppliesOnlyInItsPlace() {
    byte[] file =
        new ErrorModelBuilder()
            .keep("n")
            .edit("n", "kn", Place.START, 3)
            .edit("n", "ne", Place.END, 4)
            .toBytes();
    assertEquals(
        Set.of("nnn 0", "knnn 3", "nnne 4", "knnne 7"),
        Graph.results(new Lookup(Graph.load(file)), "nnn", false).stream()
            .map(result -> result.output() + " " + result.weight())
            .collect(Collectors.toSet()));
  }

  @Test
  void refusesWhatTheFormatCannotHold() {
    assertThrows(IllegalArgumentException.class, () -> new AcceptorBuilder().add("a", 40_000));
    assertThrows(
        IllegalArgumentException.class, () -> new AcceptorBuilder().add("a@b", 0).toBytes());
  }
}

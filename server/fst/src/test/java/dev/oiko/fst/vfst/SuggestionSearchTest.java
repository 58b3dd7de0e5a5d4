package dev.oiko.fst.vfst;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.fst.vfst.ErrorModelBuilder.Place;
import dev.oiko.fst.vfst.SuggestionSearch.Bounds;
import dev.oiko.fst.vfst.SuggestionSearch.Model;
import dev.oiko.testing.Seeded;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionSearchTest {
  @ParameterizedTest
  @ValueSource(ints = {0, -4})
  void findsWhatBruteForceFindsCheapestFirst(int leastWeight) {
    AtomicInteger compared = new AtomicInteger();
    Seeded.times(
        3000,
        random -> {
          Graph errors = Graph.random(random, List.of("", "a", "b", "😀"), leastWeight, 10);
          Graph words = Graph.random(random, List.of("", "[Tag]"), leastWeight, 10);
          var search = new SuggestionSearch(Model.of(errors.weighted(), words.weighted(), c -> c));
          for (int query = 0; query < 4; query++) {
            String input = Seeded.text(random, Graph.LETTERS, 3);
            int maxCost = random.nextInt(80);
            Map<String, Integer> expected = new HashMap<>();
            for (Graph.Result edit : errors.paths(input, false)) {
              for (Graph.Result word : words.paths(edit.output(), false)) {
                expected.merge(edit.output(), edit.weight() + word.weight(), Math::min);
              }
            }
            expected.values().removeIf(cost -> cost > maxCost);
            Map<String, Integer> found = new LinkedHashMap<>();
            search.start(input, new Bounds(maxCost, Integer.MAX_VALUE, 1_000_000));
            while (search.next()) {
              assertNull(found.put(search.word(), search.cost()));
            }
            assertEquals(expected, found);
            assertEquals(found.values().stream().sorted().toList(), List.copyOf(found.values()));
            assertFalse(search.wasCutShort());
            compared.addAndGet(found.size());
          }
        });
    assertTrue(compared.get() > 1000, "the random automata have words in common: " + compared);
  }

  private static SuggestionSearch animals() {
    ErrorModelBuilder errors = new ErrorModelBuilder().keep("acrt");
    for (String letter : List.of("a", "c", "r", "t")) {
      errors.edit("", letter, Place.ANYWHERE, 10).edit(letter, "", Place.ANYWHERE, 10);
    }
    byte[] words = new AcceptorBuilder().add("cat", 1).add("Cart", 2).add("rat", 30).toBytes();
    return new SuggestionSearch(
        Model.ofNonNegative(
            Graph.load(errors.toBytes()), Graph.load(words), Character::toLowerCase));
  }

  private static List<String> drain(SuggestionSearch search) {
    List<String> found = new ArrayList<>();
    while (search.next()) {
      found.add(search.word() + " " + search.editCost() + " " + search.cost());
    }
    return found;
  }

  @Test
  void keepsWithinEachBound() {
    SuggestionSearch search = animals();
    search.start("at", new Bounds(100, 100, 10_000));
    assertEquals(List.of("cat 10 11", "Cart 20 22", "rat 10 40"), drain(search));
    search.start("at", new Bounds(100, 10, 10_000));
    assertEquals(List.of("cat 10 11", "rat 10 40"), drain(search));
    search.start("at", new Bounds(100, 100, 10_000));
    search.limitCost(22);
    assertEquals(List.of("cat 10 11", "Cart 20 22"), drain(search));
    search.start("at", new Bounds(100, 100, 10_000, 20));
    assertEquals(List.of("cat 10 11", "Cart 20 22"), drain(search));
  }

  @Test
  void saysWhenItRanOutOfSteps() {
    SuggestionSearch search = animals();
    search.start("at", new Bounds(100, 100, 3));
    assertEquals(List.of(), drain(search));
    assertTrue(search.wasCutShort());
  }

  @Test
  void anAnalyserPaysForWhatItWrites() {
    AtomicInteger compared = new AtomicInteger();
    Seeded.times(
        3000,
        random -> {
          Graph errors = Graph.random(random, List.of("", "a", "b", "😀"), 0, 3);
          Graph words = Graph.random(random, List.of("", "[Tag]"), 0, 2);
          var search =
              new SuggestionSearch(
                  Model.ofAnalyser(
                      errors.weighted(), words.weighted(), tag -> tag.equals("[Tag]") ? 7 : 0));
          String input = Seeded.text(random, Graph.LETTERS, 3);
          Map<String, Integer> expected = new HashMap<>();
          for (Graph.Result edit : errors.paths(input, false)) {
            for (Graph.Result word : words.paths(edit.output(), false)) {
              int tags = (int) word.output().chars().filter(c -> c == '[').count();
              expected.merge(edit.output(), edit.weight() + word.weight() + 7 * tags, Math::min);
            }
          }
          Map<String, Integer> found = new HashMap<>();
          search.start(input, new Bounds(10_000, 10_000, 1_000_000));
          while (search.next()) {
            assertNull(found.put(search.word(), search.cost()));
          }
          assertEquals(expected, found);
          compared.addAndGet(found.size());
        });
    assertTrue(compared.get() > 250, "the random automata have words in common: " + compared);
  }
}

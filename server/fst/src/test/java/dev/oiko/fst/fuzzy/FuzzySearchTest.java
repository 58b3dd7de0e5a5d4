package dev.oiko.fst.fuzzy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.map.FstMapBuilder;
import dev.oiko.fst.vfst.AcceptorBuilder;
import dev.oiko.fst.vfst.LookupLimitException;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.fst.vfst.VfstWriter;
import dev.oiko.testing.Seeded;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FuzzySearchTest {
  private static final List<List<String>> ALPHABETS =
      List.of(
          List.of("a", "b"),
          List.of("a", "b", "c", "ä"),
          List.of("\1", "ä", "ö", "€", "\uFFFD", "😀", "😁"));

  private static final Comparator<Match> BY_TEXT =
      Comparator.comparing(match -> match.word().codePoints().toArray(), Arrays::compare);

  /** The distances between the query and each prefix of the word, by dynamic programming. */
  private static int[] distances(Algorithm algorithm, int[] query, int[] word) {
    int[][] d = new int[query.length + 1][word.length + 1];
    for (int i = 0; i <= query.length; i++) {
      for (int j = 0; j <= word.length; j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int best = d[i - 1][j - 1] + (query[i - 1] == word[j - 1] ? 0 : 1);
        best = Math.min(best, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        if (algorithm == Algorithm.MERGE_SPLIT) {
          best = i > 1 ? Math.min(best, d[i - 2][j - 1] + 1) : best;
          best = j > 1 ? Math.min(best, d[i - 1][j - 2] + 1) : best;
        } else if (algorithm == Algorithm.TRANSPOSITION
            && i > 1
            && j > 1
            && query[i - 1] == word[j - 2]
            && query[i - 2] == word[j - 1]) {
          best = Math.min(best, d[i - 2][j - 2] + 1);
        }
        d[i][j] = best;
      }
    }
    return d[query.length];
  }

  private static List<Lexicon> backends(Set<String> words) {
    WordSet set = new WordSet();
    AcceptorBuilder acceptor = new AcceptorBuilder();
    for (String word : words) {
      set.add(word);
      acceptor.add(word, word.length(), word.length() % 2 == 0 ? List.of("[even]") : List.of());
    }
    byte[] map =
        FstMapBuilder.toBytes(words.stream().collect(Collectors.toMap(w -> w, String::length)));
    return List.of(
        set,
        FstMap.of(ByteBuffer.wrap(map), "map"),
        Transducer.of(ByteBuffer.wrap(acceptor.toBytes()), "acceptor"));
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void findsWhatDynamicProgrammingFinds(Algorithm algorithm) {
    Seeded.times(
        1000,
        random -> {
          List<String> alphabet = Seeded.pick(random, ALPHABETS);
          // A long common start takes the query past the 64 bits of a machine word.
          String stem = random.nextInt(10) == 0 ? "ab".repeat(40) : "";
          Set<String> words = new HashSet<>();
          for (int count = random.nextInt(60); count > 0; count--) {
            words.add(stem + Seeded.text(random, alphabet, 7));
          }
          String query = stem + Seeded.text(random, alphabet, 6);
          int limit = random.nextInt(20) == 0 ? FuzzySearch.MAX_DISTANCE : random.nextInt(4);
          boolean prefix = random.nextBoolean();
          List<Match> expected = new ArrayList<>();
          for (String word : words) {
            int[] row =
                distances(algorithm, query.codePoints().toArray(), word.codePoints().toArray());
            expected.add(
                new Match(
                    word, prefix ? IntStream.of(row).min().orElseThrow() : row[row.length - 1]));
          }
          expected.removeIf(match -> match.distance() > limit);
          FuzzySearch whole = FuzzySearch.of(algorithm, limit);
          FuzzySearch search = prefix ? whole.byPrefix() : whole;
          for (Lexicon lexicon : backends(words)) {
            expected.sort(BY_TEXT);
            assertEquals(expected, search.inTextOrder(lexicon, query).toList());
            expected.sort(Comparator.comparingInt(Match::distance));
            assertEquals(expected, search.byDistance(lexicon, query).toList());
          }
        });
  }

  @Test
  void passesOverKeysThatAreNotText() {
    byte[] file =
        new FstMapBuilder()
            .add(new byte[] {(byte) 0x80}, 0)
            .add(new byte[] {(byte) 0xC3}, 0)
            .add("é", 0)
            .add(new byte[] {(byte) 0xFF}, 0)
            .toBytes();
    assertEquals(
        List.of(new Match("é", 1)),
        FuzzySearch.of(Algorithm.STANDARD, 1)
            .byDistance(FstMap.of(ByteBuffer.wrap(file), "map"), "e")
            .toList());
  }

  @Test
  void isLazyEnoughForALexiconWithoutEnd() {
    VfstWriter writer = new VfstWriter(Transducer.Kind.UNWEIGHTED);
    writer.addFinal(writer.addState(), 0);
    writer.addArc(0, 0, "a", "a", 0);
    Lexicon endless = Transducer.of(ByteBuffer.wrap(writer.toBytes()), "a*");
    FuzzySearch search = FuzzySearch.of(Algorithm.STANDARD, 1).byPrefix();
    assertEquals(
        List.of(new Match("aa", 0), new Match("aaa", 0)),
        search.byDistance(endless, "aa").limit(2).toList());
    assertThrows(LookupLimitException.class, () -> search.byDistance(endless, "aa").toList());
  }

  @Test
  void aWordSetMayChangeDuringASearch() {
    WordSet words = new WordSet();
    List.of("bat", "cat", "hat", "rat").forEach(words::add);
    Iterator<Match> matches =
        FuzzySearch.of(Algorithm.STANDARD, 1).inTextOrder(words, "at").iterator();
    assertEquals("bat", matches.next().word());
    assertTrue(words.remove("bat") && words.remove("hat") && words.add("mat"));
    List<String> rest = new ArrayList<>();
    matches.forEachRemaining(match -> rest.add(match.word()));
    assertEquals(List.of("cat", "mat", "rat"), rest);
  }
}

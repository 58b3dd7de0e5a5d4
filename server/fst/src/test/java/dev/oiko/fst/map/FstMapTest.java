package dev.oiko.fst.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.FstFormatException.Problem;
import dev.oiko.fst.fuzzy.Algorithm;
import dev.oiko.fst.fuzzy.FuzzySearch;
import dev.oiko.fst.fuzzy.Match;
import dev.oiko.testing.Residuals;
import dev.oiko.testing.Seeded;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FstMapTest {
  /** Few letters, so that states are shared; the ends of the byte range; and both far apart. */
  private static final List<List<String>> ALPHABETS =
      List.of(
          List.of("a", "b"),
          List.of("\0", "\u00ff", "a"),
          List.of("\0", "0", "`", "\u0090", "\u00c0", "\u00fe", "\u00ff"),
          IntStream.range(0, 256).mapToObj(Character::toString).toList());

  private static FstMap load(byte[] file) {
    return FstMap.of(ByteBuffer.wrap(file), "test.fst");
  }

  /** Keys are Latin-1 strings here, whose order is that of their bytes. */
  private static byte[] bytes(String key) {
    return key.getBytes(ISO_8859_1);
  }

  private static byte[] build(MapFormat format, SortedMap<String, ? extends Number> entries) {
    FstMapBuilder builder = new FstMapBuilder(format);
    entries.forEach((key, value) -> builder.add(bytes(key), value.longValue()));
    return builder.toBytes();
  }

  private static SortedMap<String, Long> randomEntries(Random random, List<String> alphabet) {
    TreeMap<String, Long> entries = new TreeMap<>();
    int bits = Seeded.pick(random, List.of(1, 9, 40, 64));
    for (int count = random.nextInt(1 + random.nextInt(400)); count > 0; count--) {
      entries.put(Seeded.text(random, alphabet, 5), random.nextLong() >>> (64 - bits));
    }
    return entries;
  }

  private static List<Map.Entry<String, Long>> list(Iterable<FstMap.Entry> entries) {
    List<Map.Entry<String, Long>> list = new ArrayList<>();
    entries.forEach(e -> list.add(Map.entry(new String(e.key(), ISO_8859_1), e.value())));
    return list;
  }

  @ParameterizedTest
  @EnumSource(MapFormat.class)
  void behavesAsATreeMap(MapFormat format) {
    Set<NodeEncoding> used = new HashSet<>();
    Seeded.times(
        500,
        random -> {
          List<String> alphabet = Seeded.pick(random, ALPHABETS);
          SortedMap<String, Long> model = randomEntries(random, alphabet);
          FstMap map = load(build(format, model)).verify();
          assertEquals(model.size(), map.size());
          assertEquals(List.copyOf(model.entrySet()), list(map));
          model.forEach((key, value) -> assertEquals(value, map.getOrDefault(bytes(key), ~value)));
          for (int query = 0; query < 10; query++) {
            String key = Seeded.text(random, alphabet, 4);
            assertEquals(model.containsKey(key), map.get(bytes(key)).isPresent());
            assertEquals(model.getOrDefault(key, 7L), map.getOrDefault(bytes(key), 7));
            assertEquals(List.copyOf(model.tailMap(key).entrySet()), list(map.from(bytes(key))));
            assertEquals(
                List.copyOf(model.subMap(key, key + '\u0100').entrySet()),
                list(map.withPrefix(bytes(key))));
          }
          map.statistics().encodings().entrySet().stream()
              .filter(count -> count.getValue() > 0)
              .forEach(count -> used.add(count.getKey()));
        });
    assertEquals(format == MapFormat.COMPACT ? 3 : 1, used.size(), "encodings tried: " + used);
  }

  @ParameterizedTest
  @EnumSource(MapFormat.class)
  void isMinimal(MapFormat format) {
    Seeded.times(
        500,
        random -> {
          TreeMap<String, Integer> model = new TreeMap<>();
          for (int count = random.nextInt(40); count > 0; count--) {
            model.put(Seeded.text(random, ALPHABETS.get(0), 6), random.nextInt(3));
          }
          assertEquals(Residuals.count(model), load(build(format, model)).statistics().states());
        });
  }

  @Test
  void looksUpTextAsUtf8() {
    Map<String, Integer> entries = Map.of("", 1, "yö", 2, "€", 3, "\uFFFD", 4, "😀", 5);
    FstMap map = load(FstMapBuilder.toBytes(entries));
    entries.forEach((key, value) -> assertEquals((long) value, map.getOrDefault(key, -1)));
    assertEquals(-1, map.getOrDefault("y", -1));
  }

  @Test
  void aCursorWalksForwardAndBack() {
    MapCursor cursor = load(FstMapBuilder.toBytes(Map.of("to", 5, "top", 3, "tea", 9))).cursor();
    assertTrue(cursor.advance('t'));
    assertThrows(IllegalStateException.class, cursor::value);
    assertFalse(cursor.advance(bytes("ex")));
    assertEquals('o', cursor.advanceToLeast('f'));
    assertEquals(5, cursor.value());
    cursor.retreatTo(1);
    assertTrue(cursor.advance(bytes("ea")));
    assertEquals(9, cursor.value());
  }

  @Test
  void namesAKeyThatIsOutOfOrderOrRepeated() {
    FstMapBuilder builder = new FstMapBuilder().add("b", 1);
    assertEquals(
        "the key 'b' is repeated",
        assertThrows(IllegalArgumentException.class, () -> builder.add("b", 2)).getMessage());
    assertEquals(
        "the key 0x00ff is out of order, after 'b'",
        assertThrows(IllegalArgumentException.class, () -> builder.add(bytes("\0\u00ff"), 2))
            .getMessage());
  }

  @Test
  void writesFst1AsItsDocumentGivesIt() {
    byte[] file = build(MapFormat.FST1, new TreeMap<>(Map.of("a", 5, "ab", 3, "c", 300)));
    String header = "46535431" + "08" + "03";
    String leaf = "c000";
    String afterA = "a0ff02" + "506200";
    String root = "30610203" + "706300ac02";
    assertEquals(header + leaf + afterA + root, HexFormat.of().formatHex(file));
    assertEquals(
        "46535431" + "ffffffffffffffffff01" + "00",
        HexFormat.of().formatHex(new FstMapBuilder(MapFormat.FST1).toBytes()));
  }

  @Test
  void refusesAnotherVersionAndNoticesDamage() {
    byte[] file = FstMapBuilder.toBytes(Map.of("key", 1));
    file[25] ^= 1;
    assertEquals(
        Problem.DAMAGED,
        assertThrows(FstFormatException.class, () -> load(file).verify()).problem());
    file[4] = 2;
    assertEquals(
        "test.fst: expected format version 1, found version 2",
        assertThrows(FstFormatException.class, () -> load(file)).getMessage());
  }

  @ParameterizedTest
  @EnumSource(MapFormat.class)
  @Timeout(120)
  void aDamagedFileGivesAnAnswerOrATypedError(MapFormat format) {
    AtomicInteger refused = new AtomicInteger();
    Seeded.times(
        3000,
        random -> {
          SortedMap<String, Long> model = randomEntries(random, Seeded.pick(random, ALPHABETS));
          byte[] file = Seeded.damage(random, build(format, model));
          try {
            FstMap map = load(file);
            model.keySet().forEach(key -> map.getOrDefault(bytes(key), 0));
            FuzzySearch.of(Algorithm.STANDARD, 2).byDistance(map, "ab").forEach(Match::word);
            list(map);
            map.verify();
          } catch (FstFormatException e) {
            refused.incrementAndGet();
          }
        });
    assertTrue(refused.get() > 1000, "much of the damage is noticed: " + refused);
  }
}

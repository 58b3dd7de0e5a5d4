package dev.oiko.dictionaries.en;

import dev.oiko.dictionaries.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Pairs each British spelling with its American one. A word that one list merely lacks, with
 * nothing to write in its place, belongs to both dialects.
 */
final class Dialects {
  private static final String AMERICAN = "[US]";
  private static final String BRITISH = "[GB]";

  /** A rule with a piece this long is trusted even for jargon, which neither list has. */
  private static final int SURE_PIECE_LENGTH = 4;

  private final Map<String, String> counterparts = new TreeMap<>();
  private final Map<String, String> tags = new HashMap<>();

  Dialects(Path table, Set<String> american, Set<String> british, Set<String> all)
      throws IOException {
    List<List<String>> toAmerican = Table.read(table, 2);
    List<List<String>> toBritish =
        toAmerican.stream().map(row -> List.of(row.get(1), row.get(0))).toList();
    List<List<String>> sure =
        toAmerican.stream().filter(row -> row.get(0).length() >= SURE_PIECE_LENGTH).toList();
    for (String word : all) {
      if (british.contains(word) && !american.contains(word)) {
        pair(word, BRITISH, toAmerican, american::contains);
      } else if (american.contains(word) && !british.contains(word)) {
        pair(word, AMERICAN, toBritish, british::contains);
      } else if (!american.contains(word)) {
        pair(word, BRITISH, sure, all::contains);
      }
    }
  }

  private void pair(String word, String tag, List<List<String>> rules, Predicate<String> exists) {
    List<String> once = respell(word, rules).toList();
    Stream.concat(once.stream(), once.stream().flatMap(spelling -> respell(spelling, rules)))
        .filter(exists)
        .findFirst()
        .ifPresent(
            counterpart -> {
              counterparts.put(word, counterpart);
              tags.put(word, tag);
            });
  }

  /** The word with one rule applied at one place, in every way. */
  private static Stream<String> respell(String word, List<List<String>> rules) {
    List<String> spellings = new ArrayList<>();
    for (List<String> rule : rules) {
      String piece = rule.get(0);
      for (int at = word.indexOf(piece); at >= 0; at = word.indexOf(piece, at + 1)) {
        spellings.add(word.substring(0, at) + rule.get(1) + word.substring(at + piece.length()));
      }
    }
    return spellings.stream();
  }

  Optional<String> tagOf(String word) {
    return Optional.ofNullable(tags.get(word));
  }

  /** Each word of one dialect only, and its spelling in the other. */
  Map<String, String> counterparts() {
    return counterparts;
  }
}

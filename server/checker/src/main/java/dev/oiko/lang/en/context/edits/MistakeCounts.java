package dev.oiko.lang.en.context.edits;

import com.google.common.collect.ImmutableTable;
import java.util.Map;
import java.util.Objects;

/** How often people typed one thing for another. A missing or an extra word has an empty side. */
public record MistakeCounts(ImmutableTable<String, String, Integer> byTypedAndMeant) {
  /** Reads rows of what was typed, what was meant and a count, with {@code #} comments. */
  public static MistakeCounts parse(String text) {
    ImmutableTable.Builder<String, String, Integer> counts = ImmutableTable.builder();
    text.lines()
        .filter(row -> !row.startsWith("#"))
        .map(row -> row.split("\t", -1))
        .forEach(row -> counts.put(row[0], row[1], Integer.parseInt(row[2])));
    return new MistakeCounts(counts.buildOrThrow());
  }

  public int of(String typed, String meant) {
    return Objects.requireNonNullElse(byTypedAndMeant.get(typed, meant), 0);
  }

  public Map<String, Integer> meantBy(String typed) {
    return byTypedAndMeant.row(typed);
  }
}

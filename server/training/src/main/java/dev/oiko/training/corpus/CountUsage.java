package dev.oiko.training.corpus;

import dev.oiko.dictionaries.Table;
import dev.oiko.dictionaries.WordLists;
import dev.oiko.lang.en.dictionary.Spellings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Counts in how many packages each uncommon word occurs, and in what way. Jargon is a habit of the
 * packages that have it, and is in their code too; a typo turns up once, here and there.
 */
public final class CountUsage {
  private static final Pattern WORD = Pattern.compile("[a-z]{3,16}");
  private static final int MIN_PACKAGES = 3;

  /** So many uses in one package make a habit. */
  private static final int HABIT = 4;

  /** Words of this frequency class and above are never in doubt. */
  private static final int COMMON_CLASS = 11;

  /** A word that is this many times rarer than one a slip away, and nobody's habit, is a typo. */
  private static final int TYPO_RATIO = 30;

  private static final int MIN_TYPO_LENGTH = 6;

  private static final class Packages {
    int any;
    int small;
    int capitalized;
    int inCode;
    int habit;
  }

  private final Map<String, Packages> counts = new HashMap<>();

  private CountUsage() {}

  /** Takes the folder of the packages' words, and the table to write. */
  public static void main(String[] args) throws IOException {
    CountUsage usage = new CountUsage();
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      for (Path file : files.toList()) {
        Files.readAllLines(file).forEach(row -> usage.add(row.split("\t", -1)));
      }
    }
    Map<String, Integer> classes = WordLists.american();
    Table.write(
        Path.of(args[1]),
        """
        # Written by CountUsage. A word, and how many packages have it: in prose in small letters, in
        # prose with capitals, in code, and four times or more.
        """,
        usage.counts.entrySet().stream()
            .filter(
                word ->
                    word.getValue().any + word.getValue().habit >= MIN_PACKAGES + 1
                        || word.getValue().capitalized >= MIN_PACKAGES - 1
                        || word.getValue().small >= MIN_PACKAGES)
            .filter(word -> classes.getOrDefault(word.getKey(), 0) < COMMON_CLASS)
            .filter(
                word ->
                    classes.containsKey(word.getKey())
                        || !usage.isTypo(word.getKey(), word.getValue()))
            .map(word -> row(word.getKey(), word.getValue())));
  }

  private void add(String[] row) {
    if (WORD.matcher(row[0]).matches()) {
      int small = Integer.parseInt(row[1]);
      int capitalized = Integer.parseInt(row[2]);
      int inCode = Integer.parseInt(row[3]);
      Packages packages = counts.computeIfAbsent(row[0], unused -> new Packages());
      packages.any++;
      packages.small += Integer.signum(small);
      packages.capitalized += Integer.signum(capitalized);
      packages.inCode += Integer.signum(inCode);
      packages.habit += small + capitalized + inCode >= HABIT ? 1 : 0;
    }
  }

  private boolean isTypo(String word, Packages own) {
    return word.length() >= MIN_TYPO_LENGTH
        && 10 * own.habit < own.any
        && 2 * own.capitalized < own.small
        && Spellings.oneSlipFrom(word).stream()
            // Another form of a word is no slip from it.
            .filter(
                other ->
                    !word.startsWith(other) || word.endsWith(other.substring(other.length() - 1)))
            .map(counts::get)
            .anyMatch(other -> other != null && other.small > TYPO_RATIO * own.small);
  }

  private static String row(String word, Packages in) {
    return word + "\t" + in.small + " " + in.capitalized + " " + in.inCode + " " + in.habit;
  }
}

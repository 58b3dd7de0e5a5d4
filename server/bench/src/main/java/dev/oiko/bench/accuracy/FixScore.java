package dev.oiko.bench.accuracy;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** How many real mistakes a checker's first suggestion mends as their author did. */
final class FixScore {
  private final List<Mend> mends;
  private final Path folder;
  private final Set<String> nonWords;

  /** Writes each paragraph to a file of its own in the folder, so that none learns from another. */
  FixScore(List<Mend> mends, Path folder) throws IOException, InterruptedException {
    this.mends = mends;
    this.folder = folder;
    for (int number = 0; number < mends.size(); number++) {
      Files.writeString(folder.resolve(number + ".txt"), mends.get(number).before() + "\n");
    }
    // Aspell is the referee, since it is not in the contest.
    List<String> unknown = List.of("sh", "-c", "cat ./*.txt | aspell -d en_US list");
    nonWords = Set.copyOf(Commands.linesOf(unknown, folder, 0));
  }

  void print(List<Tool> tools) throws IOException, InterruptedException {
    Predicate<Mend> isNonWord = mend -> nonWords.contains(mend.wrongWord());
    long words = mends.stream().mapToLong(mend -> mend.before().split(" ", -1).length).sum();
    System.out.printf(
        "| | all %d | %d non-words | %d others | other findings in 1,000 words, of %d |%n",
        mends.size(),
        mends.stream().filter(isNonWord).count(),
        mends.stream().filter(isNonWord.negate()).count(),
        words);
    System.out.println("|---|--:|--:|--:|--:|");
    for (Tool tool : tools) {
      Map<Mend, List<Hit>> hits = tool.check(folder).stream().collect(groupingBy(this::mendOf));
      long others =
          hits.values().stream()
              .flatMap(List::stream)
              .filter(hit -> !mendOf(hit).isTouchedBy(hit))
              .count();
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.1f | %.1f |%n",
          tool.name(),
          percentMended(mend -> true, hits),
          percentMended(isNonWord, hits),
          percentMended(isNonWord.negate(), hits),
          1000.0 * others / words);
    }
  }

  private Mend mendOf(Hit hit) {
    return mends.get(Integer.parseInt(hit.path().replaceAll("\\D", "")));
  }

  private double percentMended(Predicate<Mend> kind, Map<Mend, List<Hit>> hits) {
    return mends.stream()
        .filter(kind)
        .mapToInt(
            mend ->
                hits.getOrDefault(mend, List.of()).stream().anyMatch(mend::isMendedBy) ? 100 : 0)
        .average()
        .orElse(0);
  }
}

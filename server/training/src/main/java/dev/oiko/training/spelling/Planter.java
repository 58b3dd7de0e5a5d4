package dev.oiko.training.spelling;

import static java.util.Objects.requireNonNull;

import dev.oiko.spelling.Neighbours;
import dev.oiko.text.Casing;
import dev.oiko.training.edits.Misspelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * Makes the typos to learn from: each pair alone, and planted where the documents have its word.
 */
final class Planter {
  /** The set of the typos that are two words run together, which no file of pairs has. */
  static final String RUN_TOGETHER = "(run together)";

  private static final double RUN_TOGETHER_SHARE = 0.03;

  /** A word with more misspellings than this counts for no more. */
  private static final double MAX_PLANTS_PER_WORD = 3;

  private final CleanDocuments documents;
  private final int folds;
  private final Random random = new Random(1);

  Planter(CleanDocuments documents, int folds) {
    this.documents = documents;
    this.folds = folds;
  }

  int foldOf(String meant) {
    // By the start of the word, which keeps its inflections together.
    return new SplittableRandom(meant.substring(0, Math.min(meant.length(), 6)).hashCode())
        .nextInt(folds);
  }

  List<Typo> typos(Map<String, List<Misspelling>> sets) {
    List<Typo> typos = new ArrayList<>();
    sets.forEach(
        (set, pairs) -> {
          Map<String, Long> misspellings =
              pairs.stream()
                  .collect(Collectors.groupingBy(Misspelling::meant, Collectors.counting()));
          for (Misspelling pair : pairs) {
            int fold = foldOf(pair.meant());
            typos.add(new Typo(set, pair.typed(), pair.meant(), null, 1, fold));
            List<CleanDocuments.Site> sites = documents.sites().get(pair.meant());
            if (sites != null) {
              CleanDocuments.Site site = sites.get(random.nextInt(sites.size()));
              double weight =
                  Math.min(1, MAX_PLANTS_PER_WORD / requireNonNull(misspellings.get(pair.meant())));
              typos.add(
                  new Typo(
                      set, site.casing().applyTo(pair.typed()), pair.meant(), site, weight, fold));
            }
          }
        });
    typos.addAll(runTogether((int) (RUN_TOGETHER_SHARE * typos.size() / 2)));
    return typos;
  }

  private List<Typo> runTogether(int count) {
    List<Typo> all = new ArrayList<>();
    documents
        .sites()
        .forEach(
            (word, sites) -> {
              for (CleanDocuments.Site site : sites) {
                String next = site.neighbours().after();
                if (site.casing() == Casing.LOWER && (word + next).matches("[a-z]+")) {
                  Neighbours around = new Neighbours(site.neighbours().before(), "");
                  CleanDocuments.Site joined = new CleanDocuments.Site(Casing.LOWER, around);
                  all.add(
                      new Typo(
                          RUN_TOGETHER, word + next, word + " " + next, joined, 1, foldOf(word)));
                }
              }
            });
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(count, all.size()));
  }
}

package dev.oiko.training.spelling;

import dev.oiko.lang.en.EnglishSpeller;
import java.util.List;

/** Prints the cross-validated figures of the ranking, and on standard error the misses. */
record Validation(List<Typo> typos, RankTraining ranking, List<EnglishSpeller> spellers) {
  void print() {
    System.out.printf(
        "%-16s %6s %6s %6s %8s %6s%n", "set", "pairs", "first", "top 5", "planted", "first");
    for (String set : typos.stream().map(Typo::set).distinct().toList()) {
      List<Typo> alone =
          typos.stream().filter(t -> t.set().equals(set) && t.site() == null).toList();
      List<Typo> planted =
          typos.stream().filter(t -> t.set().equals(set) && t.site() != null).toList();
      System.out.printf(
          "%-16s %6d %6.1f %6.1f %8d %6.1f%n",
          set,
          alone.size(),
          percentAmong(1, alone),
          percentAmong(5, alone),
          planted.size(),
          percentAmong(1, planted));
    }
    for (Typo typo : typos) {
      if (!isAmong(1, typo)) {
        RankTraining.Outcome outcome = ranking.test(typo);
        System.err.printf(
            "%s: %s -> %s, first %s (%.2f), place %d%n",
            typo.set(),
            typo.typed(),
            typo.meant(),
            outcome.first(),
            outcome.share(),
            outcome.place());
      }
    }
  }

  /** A misspelling that is accepted is a miss. */
  private boolean isAmong(int first, Typo typo) {
    int place = ranking.test(typo).place();
    return place >= 0 && place < first && !spellers.get(typo.fold()).accepts(typo.typed());
  }

  private double percentAmong(int first, List<Typo> some) {
    return 100
        * some.stream().filter(typo -> isAmong(first, typo)).mapToDouble(Typo::weight).sum()
        / some.stream().mapToDouble(Typo::weight).sum();
  }
}

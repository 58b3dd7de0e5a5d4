package dev.oiko.training.spelling;

import dev.oiko.lang.en.EnglishSpeller;
import dev.oiko.lang.en.verdict.TypoOdds;
import dev.oiko.text.Casing;
import java.util.List;
import java.util.function.Predicate;

/** Prints the cross-validated figures, and on standard error the misses behind them. */
record Validation(
    List<Typo> typos, RankTraining ranking, TypoTraining tiers, List<EnglishSpeller> spellers) {
  void printPairs() {
    System.out.printf(
        "%-16s %6s %6s %6s %8s %7s %6s %6s %7s%n",
        "set", "pairs", "first", "top 5", "planted", "caught", "fixed", "sure", "right");
    for (String set : typos.stream().map(Typo::set).distinct().toList()) {
      List<Typo> alone =
          typos.stream().filter(t -> t.set().equals(set) && t.site() == null).toList();
      List<Typo> planted =
          typos.stream().filter(t -> t.set().equals(set) && t.site() != null).toList();
      List<Typo> sure = planted.stream().filter(this::isSure).toList();
      System.out.printf(
          "%-16s %6d %6.1f %6.1f %8d %7.1f %6.1f %6.1f %7.1f%n",
          set,
          alone.size(),
          percent(alone, typo -> isRejected(typo) && isAmong(typo, 1)),
          percent(alone, typo -> isRejected(typo) && isAmong(typo, 5)),
          planted.size(),
          percent(planted, this::isCaught),
          percent(planted, typo -> isCaught(typo) && isAmong(typo, 1)),
          percent(planted, this::isSure),
          percent(sure, typo -> isAmong(typo, 1)));
    }
    for (Typo typo : typos) {
      boolean noticed = typo.site() == null ? isRejected(typo) : isCaught(typo);
      if (!noticed || !isAmong(typo, 1)) {
        RankTraining.Outcome outcome = ranking.test(typo);
        System.err.printf(
            "%s %s %s: %s -> %s, first %s (%.2f), place %d, log odds %.1f%n",
            noticed ? "misranked" : "missed",
            typo.site() == null ? "alone" : "planted",
            typo.set(),
            typo.typed(),
            typo.meant(),
            outcome.first(),
            outcome.share(),
            outcome.place(),
            tiers.test(typo));
      }
    }
  }

  void printAlarms(List<List<CleanDocuments.Unknown>> projects, int words) {
    int alarms = 0;
    for (int project = 0; project < projects.size(); project++) {
      for (CleanDocuments.Unknown unknown : projects.get(project)) {
        double logOdds = tiers.test(unknown.suspicion(), unknown.usage(), project);
        alarms += logOdds >= 0 ? 1 : 0;
        if (logOdds >= -2) {
          System.err.printf("alarm %s, log odds %.1f%n", unknown.word(), logOdds);
        }
      }
    }
    System.out.printf("warnings on the documents as they are: %d in %d words%n", alarms, words);
  }

  /** As {@code oiko spell} does: a word of the dictionary only if the model calls it a typo. */
  private boolean isRejected(Typo typo) {
    EnglishSpeller speller = spellers.get(typo.fold());
    return speller.isDoubtful(typo.typed()) ? isCaught(typo) : !speller.accepts(typo.typed());
  }

  private boolean isCaught(Typo typo) {
    return tiers.test(typo) >= 0;
  }

  private boolean isSure(Typo typo) {
    return tiers.test(typo) >= TypoOdds.CERTAIN_LOG_ODDS
        && ranking.test(typo).share() >= EnglishSpeller.CLEAR_SHARE
        && !spellers.get(typo.fold()).isDoubtful(typo.typed())
        && (Casing.of(typo.typed()) == Casing.LOWER || typo.position().startsSentence());
  }

  private boolean isAmong(Typo typo, int first) {
    int place = ranking.test(typo).place();
    return place >= 0 && place < first;
  }

  private static double percent(List<Typo> typos, Predicate<Typo> test) {
    return 100
        * typos.stream().filter(test).mapToDouble(Typo::weight).sum()
        / typos.stream().mapToDouble(Typo::weight).sum();
  }
}

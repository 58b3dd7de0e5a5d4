package dev.oiko.lang.fi.morphology;

import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.LookupLimitException;
import dev.oiko.fst.vfst.Transducer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds the analyses of words in {@code mor.vfst}. It is thread-safe. */
public final class Morphology {
  /** As in libvoikko, later outputs are not looked at. */
  private static final int MAX_OUTPUTS = 99;

  public static final int MAX_WORD_LENGTH = 255;

  @SuppressWarnings("ThreadLocalUsage") // Each dictionary needs its own, and lives as long as it.
  private final ThreadLocal<Lookup> lookups;

  public Morphology(Transducer transducer) {
    this.lookups = ThreadLocal.withInitial(() -> new Lookup(transducer));
  }

  /** The analyses of a word in any case. */
  public List<WordAnalysis> analyze(String word) {
    List<WordAnalysis> readings = new ArrayList<>();
    visitUntil(word, reading -> !readings.add(reading));
    return readings;
  }

  /** The best fit of the word's case to its analyses. */
  public CaseFit grade(String word) {
    CaseFit[] best = {CaseFit.NONE};
    visitUntil(
        word,
        reading -> {
          best[0] = best[0].or(reading.pattern().fit(word));
          return best[0] == CaseFit.EXACT;
        });
    return best[0];
  }

  private void visitUntil(String word, Predicate<WordAnalysis> isEnough) {
    if (word.length() > MAX_WORD_LENGTH) {
      return;
    }
    Lookup lookup = lookups.get();
    lookup.prepare(Letters.lower(word));
    for (int count = 0; count < MAX_OUTPUTS && hasNext(lookup); count++) {
      TransducerOutput output = TransducerOutput.parse(lookup.output());
      if (CompoundLimits.isValid(output)
          && isEnough.test(new WordAnalysis(output, new CasePattern(output)))) {
        return;
      }
    }
  }

  /** A string that can be cut up in too many ways has only the analyses that were found by then. */
  private static boolean hasNext(Lookup lookup) {
    try {
      return lookup.next();
    } catch (LookupLimitException e) {
      return false;
    }
  }
}

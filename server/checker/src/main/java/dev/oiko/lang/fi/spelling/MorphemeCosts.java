package dev.oiko.lang.fi.spelling;

import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.fi.morphology.CaseFit;
import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.lang.fi.morphology.Morphology;
import dev.oiko.lang.fi.morphology.TransducerOutput.OutputTag;
import dev.oiko.lang.fi.morphology.WordAnalysis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Sees an analysis as a chain of events: each tag after the one before it, and each stem in its
 * class. An event is a context, a space and an outcome. {@code morphs.fst} has their costs.
 */
public final class MorphemeCosts {
  /** The outcome that stands for all that were never seen in a context. */
  public static final String UNSEEN = "*";

  /** The cost of an event in a context that was never seen. */
  private static final int UNSEEN_CONTEXT_COST = 300;

  private final FstMap costs;

  public MorphemeCosts(FstMap costs) {
    this.costs = costs;
  }

  /** The events of each analysis of a word. */
  public static Function<String, List<List<String>>> analyzer(Transducer transducer) {
    Morphology morphology = new Morphology(transducer);
    return word ->
        morphology.analyze(word).stream()
            .filter(
                reading ->
                    reading.pattern().fit(Letters.lowerFirst(word)) != CaseFit.MISCASED
                        && (Letters.isUpper(word.charAt(0)) || !reading.pattern().wantsUpper(0)))
            .map(MorphemeCosts::events)
            .toList();
  }

  public static List<String> events(WordAnalysis reading) {
    List<String> events = new ArrayList<>();
    String previous = "^";
    String wordClass = "^";
    for (OutputTag tag : reading.output().tags()) {
      if (tag.is("Xp")) {
        events.add("=" + wordClass + " " + Letters.lower(tag.text()).replace("=", ""));
      } else if (isTelling(tag)) {
        String outcome = tag.name() + tag.text();
        events.add(previous + " " + outcome);
        // What may follow a number depends on the case or the person before it.
        previous = tag.name().startsWith("N") ? previous + outcome : outcome;
        wordClass = tag.isClass() ? tag.name() : wordClass;
      }
    }
    events.add(previous + " $");
    return events;
  }

  /** Flags, joints and case marks follow from the stem. */
  private static boolean isTelling(OutputTag tag) {
    return tag.is("Bc") || tag.is("Xj") || "BDIX".indexOf(tag.name().charAt(0)) < 0;
  }

  /** The cost, -100 ln p, of an analysis. */
  public int cost(List<String> events) {
    long total = 0;
    for (String event : events) {
      long cost = costs.getOrDefault(event, -1);
      total +=
          cost >= 0
              ? cost
              : costs.getOrDefault(
                  event.substring(0, event.indexOf(' ') + 1) + UNSEEN, UNSEEN_CONTEXT_COST);
    }
    return (int) total;
  }
}

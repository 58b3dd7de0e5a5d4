package dev.oiko.training.deep;

import com.google.common.collect.Multiset;
import dev.oiko.lang.en.context.edits.Alternatives;
import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.lang.en.context.edits.MistakeCounts;
import dev.oiko.lang.en.context.edits.Rival;
import dev.oiko.lang.en.context.edits.SmallWords;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.text.Casing;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;

/** Puts mistakes into clean sentences, each about as often as people make it. */
final class MistakePlanter {
  /** The share of the words that get a mistake, before the limits below. */
  private static final double DENSITY = 0.075;

  private static final double MAX_RATE = 0.25;
  private static final int MIN_GAP = 2;

  /** The shares of the mistakes that are an extra word, and a doubled word of any kind. */
  private static final double EXTRA_SHARE = 0.13;

  private static final double DOUBLED_SHARE = 0.012;

  /**
   * The share of the mistakes that goes to all pairs of a kind, counted or not. Learners choose the
   * wrong form or preposition more often than the counts show.
   */
  private static final Map<EditKind, Double> UNCOUNTED =
      Map.of(
          EditKind.AGREEMENT, 0.07,
          EditKind.NUMBER, 0.06,
          EditKind.FORM, 0.13,
          EditKind.SLIP, 0.09,
          EditKind.CONFUSED, 0.02,
          EditKind.APOSTROPHE, 0.015,
          EditKind.PREPOSITION, 0.035,
          EditKind.SMALL_WORD, 0.012,
          EditKind.SPACE, 0.02);

  /** For each word, what may be typed for it and how often. Nothing stands for leaving it out. */
  private final Map<String, Map<String, Double>> slips = new HashMap<>();

  private final Multiset<String> vocabulary;
  private final MistakeCounts counts;
  private final WordFit fit;
  private final double scale;
  private final Random random = new Random(1);

  /** Takes the words of the text that will be planted in. */
  MistakePlanter(
      Multiset<String> vocabulary, Alternatives alternatives, MistakeCounts counts, WordFit fit) {
    this.vocabulary = vocabulary;
    this.counts = counts;
    this.fit = fit;
    Map<EditKind, Map<List<String>, Double>> pairs = new EnumMap<>(EditKind.class);
    for (String word : new TreeSet<>(vocabulary.elementSet())) {
      for (Rival rival : alternatives.of(word)) {
        pairs
            .computeIfAbsent(rival.kind(), kind -> new LinkedHashMap<>())
            .put(List.of(word, rival.text()), share(word, rival.text()));
      }
      for (int cut = 2; cut < word.length() - 1; cut++) {
        String first = word.substring(0, cut);
        String second = word.substring(cut);
        if (isPart(first) && isPart(second) && alternatives.joined(first, second).isPresent()) {
          pairs
              .computeIfAbsent(EditKind.SPACE, kind -> new LinkedHashMap<>())
              .put(List.of(first + " " + second, word), share(word, word));
        }
      }
    }
    double counted = counts.byTypedAndMeant().values().stream().mapToInt(count -> count).sum();
    pairs.forEach(
        (kind, shares) -> {
          double unit = counted * UNCOUNTED.getOrDefault(kind, 0.0) / sum(shares);
          shares.forEach(
              (pair, share) ->
                  add(
                      pair.get(0),
                      pair.get(1),
                      unit * share + counts.of(pair.get(0), pair.get(1))));
        });
    SmallWords.ALL.forEach(word -> add("", word, 1.3 * counts.of("", word) + 2));
    scale =
        DENSITY
            * (1 - EXTRA_SHARE)
            * vocabulary.size()
            / slips.values().stream().mapToDouble(MistakePlanter::sum).sum();
  }

  private boolean isPart(String text) {
    return vocabulary.count(text) >= (text.length() > 3 ? 5 : 300);
  }

  /** Common words are mistyped most, and rather as other common words. */
  private double share(String typed, String meant) {
    int uses = vocabulary.count(meant.indexOf(' ') > 0 ? typed : meant);
    return Math.pow(uses, 0.8) * Math.pow(vocabulary.count(typed) + 1, 0.25);
  }

  private void add(String typed, String meant, double weight) {
    slips.computeIfAbsent(meant, word -> new LinkedHashMap<>()).merge(typed, weight, Double::sum);
  }

  private static double sum(Map<?, Double> weights) {
    return weights.values().stream().mapToDouble(weight -> weight).sum();
  }

  /** The sentence's text, with mistakes. */
  String plant(Sentence sentence) {
    StringBuilder text = new StringBuilder();
    int lastMistake = -MIN_GAP;
    for (int at = 1; at < sentence.end(); at++) {
      String written = sentence.written(at, at + 1);
      String space = sentence.isTight(at) ? "" : " ";
      String typed = written;
      if (sentence.isPlain(at) && at - lastMistake >= MIN_GAP) {
        String word = sentence.word(at).text;
        String pair = word + " " + sentence.word(at + 1).text;
        if (slips.containsKey(pair) && sentence.isPlain(at + 1) && random.nextDouble() < MAX_RATE) {
          typed = written + sentence.word(++at).text;
        } else if (random.nextDouble() < rate(word)) {
          String slip = draw(slips.getOrDefault(word, Map.of()));
          typed =
              slip.isEmpty() && (at == 1 || space.isEmpty())
                  ? written
                  : Casing.of(written).applyTo(slip);
        } else if (at > 1 && random.nextDouble() < DENSITY * EXTRA_SHARE) {
          typed = extraBetween(sentence.word(at - 1).key, sentence.word(at).key) + " " + written;
        } else if (random.nextDouble() < DENSITY * DOUBLED_SHARE) {
          typed = written + " " + word;
        }
        lastMistake = typed.equals(written) ? lastMistake : at;
      }
      text.append(typed.isEmpty() ? "" : space + typed);
    }
    return text.toString().strip();
  }

  private double rate(String word) {
    return Math.min(
        MAX_RATE,
        scale * sum(slips.getOrDefault(word, Map.of())) / Math.max(1, vocabulary.count(word)));
  }

  /** An extra word is left over from another wording, so it suits one of its neighbours. */
  private String extraBetween(String before, String after) {
    Map<String, Double> weights = new LinkedHashMap<>();
    for (String word : SmallWords.ALL) {
      double affinity =
          Math.min(3, Math.max(fit.affinity(before, word), fit.affinity(word, after)));
      weights.put(word, (counts.of(word, "") + 1) * Math.exp(affinity));
    }
    return draw(weights);
  }

  private String draw(Map<String, Double> weights) {
    double rest = random.nextDouble() * sum(weights);
    String drawn = "";
    for (Map.Entry<String, Double> entry : weights.entrySet()) {
      drawn = rest >= 0 ? entry.getKey() : drawn;
      rest -= entry.getValue();
    }
    return drawn;
  }
}

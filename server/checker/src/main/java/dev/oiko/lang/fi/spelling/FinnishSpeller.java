package dev.oiko.lang.fi.spelling;

import dev.oiko.lang.fi.morphology.Letters;
import dev.oiko.lang.fi.spelling.Suggester.Candidate;
import dev.oiko.spelling.Acceptor;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.PendingVerdict.Verdict;
import dev.oiko.spelling.Place;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import dev.oiko.text.Scripts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides on Finnish words, and on what was meant. {@code docs/languages.md} has the method. */
public final class FinnishSpeller implements Speller {
  // What a word costs as a name, a loan or slang: so much, and so much more for each letter.
  private static final int UNKNOWN_WORD_COST = 1200;
  private static final int UNKNOWN_LETTER_COST = 170;

  // How much likelier it is one of those with a capital, and for each time that it recurs.
  private static final int SENTENCE_START_DISCOUNT = 400;
  private static final int NAME_DISCOUNT = 1500;
  private static final int RECURRENCE_DISCOUNT = 400;

  /** A first suggestion that is ahead by this much, some fifty times as likely, is clear. */
  private static final int CLEAR_LEAD = 400;

  /** A slip that explains the word better by this much is certain. */
  private static final int CERTAIN_LEAD = 1000;

  private final Memo<Boolean> accepted;
  private final Memo<Optional<Candidate>> nearest;
  private final Memo<List<Candidate>> candidates;
  private final Predicate<String> isEnglish;

  public FinnishSpeller(WordAcceptor verdicts, Suggester suggester, Predicate<String> isEnglish) {
    this.accepted = new Memo<>(200_000, verdicts::accepts);
    this.nearest = new Memo<>(10_000, suggester::nearest);
    this.candidates = new Memo<>(200, suggester::all);
    this.isEnglish = isEnglish;
  }

  @Override
  public boolean accepts(String word) {
    return accepted.get(word);
  }

  @Override
  public boolean splitsAtHyphens() {
    return false;
  }

  @Override
  public PendingVerdict judge(String word, Place place) {
    Casing casing = Casing.of(word);
    if (!Scripts.isLatin(word)
        || casing == Casing.UPPER
        || (casing == Casing.MIXED && word.indexOf('-') < 0)) {
      return usage -> Verdict.FINE;
    } else if (word.length() < 3
        || word.length() > Acceptor.MAX_WORD_LENGTH
        || casing == Casing.MIXED
        || isForeign(word)) {
      return usage -> Verdict.UNKNOWN;
    }
    int discount =
        casing == Casing.LOWER
            ? 0
            : place.explainsCapital() ? SENTENCE_START_DISCOUNT : NAME_DISCOUNT;
    int asItStands = UNKNOWN_WORD_COST + UNKNOWN_LETTER_COST * word.length() - discount;
    int lead =
        nearest.get(Letters.normalize(word)).map(best -> asItStands - best.cost()).orElse(-1);
    return usage -> {
      int left = usage.isInCode() ? -1 : lead - RECURRENCE_DISCOUNT * (usage.inProse() - 1);
      return left < 0 ? Verdict.UNKNOWN : left < CERTAIN_LEAD ? Verdict.TYPO : Verdict.CERTAIN_TYPO;
    };
  }

  /** Whether it is English, or a compound on an English word such as "torrent-sivusto". */
  private boolean isForeign(String word) {
    String first = word.split("-", 2)[0];
    return first.length() > 2
        && isEnglish.test(first)
        && (first.length() == word.length() || !accepts(first));
  }

  @Override
  public List<Suggestion> suggest(String word, Neighbours neighbours, int limit) {
    String plain = Letters.withoutSoftHyphens(Letters.normalize(word));
    if (plain.length() < 2 || plain.length() > Acceptor.MAX_WORD_LENGTH) {
      return List.of();
    }
    Casing casing = Casing.of(plain);
    Map<String, Integer> costs = new LinkedHashMap<>();
    for (Candidate candidate : candidates.get(plain)) {
      String text =
          casing == Casing.UPPER
              ? casing.applyTo(candidate.text())
              : Letters.isUpper(plain.charAt(0))
                  ? Letters.upperFirst(candidate.text())
                  : candidate.text();
      costs.putIfAbsent(text, candidate.cost());
    }
    costs.remove(word);
    List<Integer> ranked = List.copyOf(costs.values());
    boolean hasClear =
        ranked.size() == 1 || (ranked.size() > 1 && ranked.get(1) - ranked.get(0) >= CLEAR_LEAD);
    return costs.entrySet().stream()
        .limit(limit)
        .map(
            entry ->
                new Suggestion(entry.getKey(), hasClear && entry.getValue().equals(ranked.get(0))))
        .toList();
  }

  @Override
  public List<String> stems(String word) {
    return StemGuesser.of(word, this::accepts);
  }
}

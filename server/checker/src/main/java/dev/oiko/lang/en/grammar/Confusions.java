package dev.oiko.lang.en.grammar;

import dev.oiko.grammar.Mistake;
import java.util.List;

/** Words that are right in themselves, where a rival makes the sentence far likelier. */
public final class Confusions {
  /** The rule of a slip of the fingers. */
  public static final String TYPO = "real-word-typo";

  private static final double RARITY_DISCOUNT = 0.6;

  private final Lexicon lexicon;
  private final NGrams ngrams;

  public Confusions(Lexicon lexicon, NGrams ngrams) {
    this.lexicon = lexicon;
    this.ngrams = ngrams;
  }

  /**
   * By how many nats the rival is likelier; minus infinity unless it is known with both neighbours.
   */
  public double gain(Sentence sentence, int from, int to, String meant, String rule) {
    if (!sentence.isPlain(from) || !sentence.isPlain(to - 1) || ngrams.fits(sentence, from, to)) {
      return Double.NEGATIVE_INFINITY;
    }
    int space = meant.indexOf(' ');
    boolean left =
        ngrams.pair(
                sentence.word(from - 1),
                lexicon.word(space < 0 ? meant : meant.substring(0, space)))
            > 0;
    boolean right =
        left && ngrams.pair(lexicon.word(meant.substring(space + 1)), sentence.word(to)) > 0;
    boolean amongWords = sentence.isWord(from - 1) || sentence.isWord(to);
    boolean byCode = sentence.tag(from - 1) == Tag.CODE || sentence.tag(to) == Tag.CODE;
    if (!right || !amongWords || (byCode && rule.equals(TYPO))) {
      return Double.NEGATIVE_INFINITY;
    }
    // A word is not wrong for being rare: the corpus is about few subjects.
    double commoner =
        Math.log(
            lexicon.word(meant.substring(space + 1)).probability
                / sentence.word(to - 1).probability);
    return ngrams.gain(sentence, from, to, meant) - RARITY_DISCOUNT * Math.max(0, commoner);
  }

  void check(Sentence sentence, int at, RuleBook rules, List<Mistake> found) {
    List<Word.Rival> rivals = sentence.word(at).rivals;
    Word.Rival best = null;
    double lead = 0;
    for (int index = 0; index < rivals.size(); index++) {
      Word.Rival rival = rivals.get(index);
      if (rival.next().isEmpty() || sentence.word(at + 1).is(rival.next())) {
        double excess =
            gain(sentence, at, end(at, rival), rival.meant(), rival.rule()) - rival.threshold();
        if (excess > lead) {
          lead = excess;
          best = rival;
        }
      }
    }
    if (best != null) {
      String message =
          "“"
              + best.meant()
              + "” fits here far better than “"
              + sentence.written(at, end(at, best))
              + "”.";
      found.add(
          sentence.mistake(
              rules.rule(best.rule()), at, end(at, best), message, List.of(best.meant())));
    }
  }

  private static int end(int at, Word.Rival rival) {
    return rival.next().isEmpty() ? at + 1 : at + 2;
  }
}

package dev.oiko.lang.en.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.map.FstMap;
import dev.oiko.grammar.Mistake;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.patterns.RuleBook;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Memo;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Words that are right in themselves, where a rival makes the sentence far likelier. */
public final class Confusions {
  /** The rule of a slip of the fingers. */
  public static final String TYPO = "real-word-typo";

  private static final double RARITY_DISCOUNT = 0.6;

  /**
   * What the writer may have meant instead.
   *
   * @param next the word that must follow, and is replaced too; or empty
   * @param threshold by how many nats the other reading must be likelier
   */
  private record Rival(String next, String meant, String rule, double threshold) {}

  private final FstMap table;
  private final Memo<List<Rival>> rivalsByWord = new Memo<>(40_000, this::rivalsOf);
  private final WordTable lexicon;
  private final NGrams ngrams;

  public Confusions(Function<String, ByteBuffer> files, WordTable lexicon, NGrams ngrams) {
    this.table = FstMap.of(files.apply("confusions.fst"), "confusions.fst");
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
    boolean byCode =
        sentence.tag(from - 1) == PartOfSpeech.CODE || sentence.tag(to) == PartOfSpeech.CODE;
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
    List<Rival> rivals =
        sentence.word(at).listed ? rivalsByWord.get(sentence.word(at).key) : List.of();
    Rival best = null;
    double lead = 0;
    for (int index = 0; index < rivals.size(); index++) {
      Rival rival = rivals.get(index);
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

  private static int end(int at, Rival rival) {
    return rival.next().isEmpty() ? at + 1 : at + 2;
  }

  private List<Rival> rivalsOf(String word) {
    List<Rival> rivals = new ArrayList<>();
    for (String separator : List.of("\t", " ")) {
      for (FstMap.Entry entry : table.withPrefix((word + separator).getBytes(UTF_8))) {
        String[] fields = entry.text().split("\t", -1);
        rivals.add(
            new Rival(
                fields[0].substring(word.length()).strip(),
                fields[1],
                fields[2],
                entry.value() / 10.0));
      }
    }
    return List.copyOf(rivals);
  }
}

package dev.oiko.lang.en.context.deep;

import dev.oiko.lang.en.context.edits.Alternatives;
import dev.oiko.lang.en.context.edits.EditKind;
import dev.oiko.lang.en.context.edits.MistakeCounts;
import dev.oiko.lang.en.context.edits.Rival;
import dev.oiko.lang.en.context.edits.SmallWords;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns sentences into questions. Training and checking both go through here. Thread-safe. */
public final class Questioner {
  /** RoBERTa knows this as a name that may stand for anything. */
  private static final String CODE = "X";

  private static final Pattern READ_AS_WRITTEN =
      Pattern.compile("(?i)e\\.g|i\\.e|\\d{1,4}(st|nd|rd|th|%)?");

  /** A longer word is shown by its start and its last piece. */
  private static final int MAX_PIECES = 5;

  private static final List<String> ENDINGS = List.of("'s", "ing", "ed", "ly", "s", "");
  private static final List<EditKind> OTHER_KINDS = List.of(EditKind.SPACE, EditKind.CONFUSED);
  private static final double TYPICAL_LOG_FREQUENCY = -12;

  /** What a mistake that nobody was seen to make counts as. */
  private static final double NEVER_MADE = 0.1;

  private final Pieces pieces;
  private final WordTable table;
  private final Alternatives alternatives;
  private final MistakeCounts counts;
  private final Memo<List<Question.Swap>> swaps = new Memo<>(60_000, this::swapsOf);

  public Questioner(
      Pieces pieces, WordTable table, Alternatives alternatives, MistakeCounts counts) {
    this.pieces = pieces;
    this.table = table;
    this.alternatives = alternatives;
    this.counts = counts;
  }

  /** The question's tokens count from 0, where the sentence's count from 1. */
  public Question ask(Sentence sentence) {
    List<Integer> all = new ArrayList<>(List.of(Pieces.START));
    List<Question.Token> tokens = new ArrayList<>();
    for (int at = 1; at < sentence.end(); at++) {
      List<Integer> own = pieces.of((sentence.isTight(at) ? "" : " ") + shown(sentence, at));
      own = own.isEmpty() ? pieces.of(CODE) : own;
      int first = all.size();
      all.addAll(own.subList(0, Math.min(own.size(), MAX_PIECES) - 1));
      all.add(own.get(own.size() - 1));
      tokens.add(new Question.Token(first, all.size() - 1, swapsAt(sentence, at)));
    }
    all.add(Pieces.END);
    return new Question(all, tokens);
  }

  private static String shown(Sentence sentence, int at) {
    String text = Apostrophes.straighten(sentence.written(at, at + 1));
    boolean isOpaque =
        sentence.word(at).mayBe(PartOfSpeech.CODE) || sentence.word(at).mayBe(PartOfSpeech.CD);
    if (sentence.isWord(at) || !isOpaque || READ_AS_WRITTEN.matcher(text).matches()) {
      return text.replace('“', '"').replace('”', '"');
    }
    return Character.isDigit(text.charAt(0)) ? "10" : text.endsWith("'s") ? CODE + "'s" : CODE;
  }

  private List<Question.Swap> swapsAt(Sentence sentence, int at) {
    if (!sentence.isPlain(at)) {
      return List.of();
    }
    String written = Apostrophes.straighten(sentence.written(at, at + 1));
    String word = sentence.word(at).text;
    String next = sentence.word(at + 1).text;
    List<Question.Swap> own = sentence.word(at).listed ? swaps.get(written) : List.of();
    if (!sentence.isPlain(at + 1)) {
      return own;
    }
    return alternatives
        .joined(word, next)
        .map(
            rival ->
                Stream.concat(own.stream(), Stream.of(swap(written + " " + next, rival))).toList())
        .orElse(own);
  }

  private List<Question.Swap> swapsOf(String written) {
    return alternatives.of(Casing.lower(written)).stream()
        .map(rival -> swap(written, rival))
        .toList();
  }

  private Question.Swap swap(String written, Rival rival) {
    String typed = Casing.lower(written);
    String meant = rival.text();
    String cased = Character.isUpperCase(written.charAt(0)) ? Casing.capitalize(meant) : meant;
    return new Question.Swap(
        rival,
        typed.indexOf(' ') > 0,
        pieces.of(" " + cased).get(0),
        relation(typed, rival),
        (float) Math.log(counts.of(typed, meant) + NEVER_MADE),
        frequency(meant),
        frequency(typed));
  }

  /** That of the rarer word, if there are two. */
  private float frequency(String text) {
    double probability =
        Stream.of(text.split(" ", -1)).mapToDouble(table::probability).min().orElseThrow();
    return (float) (Math.log(probability) - TYPICAL_LOG_FREQUENCY);
  }

  /** There is one for each small word that is meant, each change of ending, and each other kind. */
  private static int relation(String typed, Rival rival) {
    int small = SmallWords.ALL.indexOf(rival.text());
    int firstOfEndings = SmallWords.ALL.size();
    int firstOfKinds = firstOfEndings + ENDINGS.size() * ENDINGS.size();
    if (typed.indexOf(' ') > 0) {
      return firstOfKinds;
    } else if (small >= 0) {
      return small;
    }
    return switch (rival.kind()) {
      case AGREEMENT, NUMBER, FORM, APOSTROPHE ->
          firstOfEndings + ENDINGS.size() * ending(typed) + ending(rival.text());
      default -> firstOfKinds + 2 + OTHER_KINDS.indexOf(rival.kind());
    };
  }

  private static int ending(String word) {
    return IntStream.range(0, ENDINGS.size())
        .filter(index -> word.endsWith(ENDINGS.get(index)))
        .findFirst()
        .orElseThrow();
  }
}

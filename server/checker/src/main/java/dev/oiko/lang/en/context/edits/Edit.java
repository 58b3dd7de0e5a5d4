package dev.oiko.lang.en.context.edits;

import dev.oiko.lang.en.sentence.Doubles;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import java.util.Optional;

/**
 * Other words, or none, for a range of a sentence's tokens. The range is empty for a missing word.
 *
 * @param meant in lower case
 */
public record Edit(int from, int to, String meant, EditKind kind) {
  public static Edit adding(String word, int before) {
    return new Edit(before, before, word, SmallWords.missing(word));
  }

  /** Takes how many tokens the rival stands for. */
  public static Edit swapping(Rival rival, int at, int tokens) {
    return new Edit(at, at + tokens, rival.text(), rival.kind());
  }

  /** A fix needs a word beside the gap to hang on. */
  public static boolean canAddBefore(Sentence sentence, int at) {
    return at > 1 && !sentence.isTight(at) && (sentence.isWord(at) || sentence.isWord(at - 1));
  }

  /** Whether the token is an ordinary word. The "a" of "option a is set" is a name. */
  public static boolean canChange(Sentence sentence, int at) {
    return sentence.isPlain(at)
        && sentence.word(at).listed
        && !(sentence.word(at).is("a") && sentence.word(at + 1).mayBe(PartOfSpeech.BE));
  }

  /** The edit that takes away a small word, or the first of a doubled word; if the token is one. */
  public static Optional<Edit> dropping(Sentence sentence, int at) {
    String word = sentence.word(at).text;
    if (sentence.word(at + 1).is(word)) {
      return Optional.of(new Edit(at, at + 1, "", EditKind.REPEAT))
          .filter(edit -> Doubles.modelCanJudge(sentence.word(at)));
    }
    boolean canGo =
        at > 1
            && (sentence.isWord(at + 1) || sentence.isWord(at - 1))
            && !sentence.word(at - 1).is(word)
            && SmallWords.ALL.contains(word);
    return canGo ? Optional.of(new Edit(at, at + 1, "", SmallWords.extra(word))) : Optional.empty();
  }

  /** One mistake upsets its neighbours too, so edits that stand close are rivals. */
  public boolean isCloseTo(Edit other) {
    return from <= other.to + 2 && other.from <= to + 2;
  }
}

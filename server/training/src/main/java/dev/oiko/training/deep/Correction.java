package dev.oiko.training.deep;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.oiko.lang.en.context.deep.Question;
import dev.oiko.lang.en.context.edits.SmallWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What mends a run of tokens. Words are in lower case, with spaces between them.
 *
 * @param at the index of the first token, or of the one that a missing word belongs before
 */
record Correction(int at, String typed, String meant) {
  /** The answer for a token that teaches nothing, since the model cannot make its edit. */
  static final int NO_ANSWER = -100;

  /** The differences that involve words. Of a doubled word, the second is the extra one. */
  static List<Correction> between(List<String> typed, List<String> meant) {
    List<Correction> found = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(typed, meant).getDeltas()) {
      int at = delta.getSource().getPosition();
      String from = String.join(" ", delta.getSource().getLines());
      String to = String.join(" ", delta.getTarget().getLines());
      boolean isFirstOfDouble =
          to.isEmpty() && at + 1 < typed.size() && typed.get(at + 1).equals(from);
      if ((from + to).chars().anyMatch(Character::isLetter)) {
        found.add(new Correction(isFirstOfDouble ? at + 1 : at, from, to));
      }
    }
    return found;
  }

  /** Which of the token's scores should be the highest. */
  int answer(Question.Token token) {
    if (typed.isEmpty()) {
      int small = SmallWords.ALL.indexOf(meant);
      return small < 0 ? NO_ANSWER : Question.FIRST_ADDITION + small;
    } else if (meant.isEmpty()) {
      return typed.indexOf(' ') < 0 ? Question.DROP : NO_ANSWER;
    }
    List<Question.Swap> swaps = token.swaps();
    return IntStream.range(0, swaps.size())
        .filter(index -> swaps.get(index).rival().text().equals(meant))
        .filter(index -> swaps.get(index).joins() == typed.indexOf(' ') > 0)
        .map(index -> Question.FIRST_SWAP + index)
        .findFirst()
        .orElse(NO_ANSWER);
  }
}

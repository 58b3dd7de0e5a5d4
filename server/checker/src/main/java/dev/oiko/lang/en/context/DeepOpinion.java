package dev.oiko.lang.en.context;

import dev.oiko.lang.en.context.deep.Answer;
import dev.oiko.lang.en.context.deep.Question;
import dev.oiko.lang.en.context.edits.Edit;
import dev.oiko.lang.en.context.edits.SmallWords;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.spelling.Features;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What the deep model makes of a sentence: the edits that it gives any chance, likeliest first. */
final class DeepOpinion {
  /** An edit with a lower log probability is not worth the judge's time. */
  private static final float LEAST_CHANCE = -4;

  private static final int MAX_EDITS = 8;

  /** The log probabilities of an edit, and of keeping its token as it is. */
  private record Chance(Edit edit, float ofEdit, float ofKeeping) {}

  private final List<Chance> chances = new ArrayList<>();

  DeepOpinion(Sentence sentence, Answer answer) {
    List<float[]> scores = answer.logProbabilities();
    for (int at = 1; at < sentence.end(); at++) {
      float[] own = scores.get(at - 1);
      for (int small = 0; small < SmallWords.ALL.size(); small++) {
        if (own[Question.FIRST_ADDITION + small] >= LEAST_CHANCE
            && Edit.canAddBefore(sentence, at)) {
          add(Edit.adding(SmallWords.ALL.get(small), at), own, Question.FIRST_ADDITION + small);
        }
      }
      if (Edit.canChange(sentence, at)) {
        List<Question.Swap> swaps = answer.question().tokens().get(at - 1).swaps();
        for (int index = 0; index < swaps.size(); index++) {
          Question.Swap swap = swaps.get(index);
          add(
              Edit.swapping(swap.rival(), at, swap.joins() ? 2 : 1),
              own,
              Question.FIRST_SWAP + index);
        }
        // Of a doubled word, the model drops the second.
        float[] dropped = sentence.word(at + 1).is(sentence.word(at).text) ? scores.get(at) : own;
        Edit.dropping(sentence, at).ifPresent(edit -> add(edit, dropped, Question.DROP));
      }
    }
    chances.sort(Comparator.comparingDouble(chance -> -chance.ofEdit));
  }

  private void add(Edit edit, float[] scores, int index) {
    if (scores[index] >= LEAST_CHANCE) {
      chances.add(new Chance(edit, scores[index], scores[Question.KEEP]));
    }
  }

  List<Edit> edits() {
    return chances.stream().limit(MAX_EDITS).map(Chance::edit).toList();
  }

  /** Takes the index of one of the {@link #edits}. */
  void describe(int index, Features<EditFeature> features) {
    Chance own = chances.get(index);
    features.set(EditFeature.DEEP_ODDS, Math.min(10, own.ofEdit - own.ofKeeping));
    features.set(EditFeature.DEEP_CHANCE, own.ofEdit);
    double nearby = 0;
    double elsewhere = 0;
    for (Chance other : chances) {
      if (!other.edit.isCloseTo(own.edit)) {
        elsewhere += Math.exp(other.ofEdit);
      } else if (!other.equals(own)) {
        nearby += Math.exp(other.ofEdit);
        features.raise(EditFeature.DEEP_BEHIND_NEARBY, other.ofEdit - own.ofEdit);
      }
    }
    features.set(EditFeature.DEEP_RIVALS_NEARBY, nearby);
    features.set(EditFeature.DEEP_DOUBTS_ELSEWHERE, Math.log1p(elsewhere));
  }
}

package dev.oiko.lang.en.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Casing;
import dev.oiko.text.Prose;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Spaces around punctuation. Markup and code make their own spacing, so only plain text counts. */
record Spacing(Rule rule, Prose prose, WordTable lexicon) {
  void check(Sentence sentence, int at, List<Mistake> found) {
    Word word = sentence.word(at);
    boolean endsSentence = word.is(".") && at == sentence.end() - 1;
    if (word.is(",") || endsSentence) {
      boolean spaceBefore =
          at > 2
              && !sentence.isTight(at)
              && isOrdinary(sentence, at - 1)
              && sentence.isWord(at - 2)
              && sentence.tag(at - 1).compareTo(PartOfSpeech.RB) <= 0;
      boolean noneAfter =
          word.is(",")
              && sentence.isTight(at + 1)
              && isOrdinary(sentence, at + 1)
              && isOrdinary(sentence, at - 1)
              && isAmongSpaces(sentence, at);
      if (noneAfter) {
        report(
            sentence,
            at - 1,
            at + 2,
            sentence.written(at - 1, at) + ", " + sentence.written(at + 1, at + 2),
            found);
      } else if (spaceBefore && !sentence.isTight(at + 1)) {
        report(sentence, at - 1, at + 1, sentence.written(at - 1, at) + word, found);
      }
    } else if (sentence.tag(at) == PartOfSpeech.CODE) {
      findRunOn(sentence, at, found);
    }
  }

  /** As in "It ended.The next", which the tokenizer takes for a name. */
  private void findRunOn(Sentence sentence, int at, List<Mistake> found) {
    String text = sentence.written(at, at + 1);
    int stop = text.indexOf('.');
    if (stop > 1
        && stop < text.length() - 1
        && sentence.isWord(at - 1)
        && sentence.isWord(at + 1)) {
      Word last = lexicon.word(text.substring(0, stop));
      Word first = lexicon.word(text.substring(stop + 1));
      boolean opens =
          Stream.of(PartOfSpeech.DT, PartOfSpeech.SUBJ, PartOfSpeech.POSS).anyMatch(first::mayBe)
              || first.is("it")
              || first.is("this")
              || first.is("there");
      if (last.listed
          && last.casing == Casing.LOWER
          && first.casing == Casing.CAPITALIZED
          && opens) {
        report(
            sentence,
            at,
            at + 1,
            text.substring(0, stop + 1) + " " + text.substring(stop + 1),
            found);
      }
    }
  }

  /** Unlike "rw,sync,auto" and "(key,value)". */
  private static boolean isAmongSpaces(Sentence sentence, int at) {
    return sentence.isWord(at - 2)
        && sentence.isWord(at + 2)
        && Arrays.stream(sentence.word(at + 1).tags)
            .anyMatch(tag -> tag.compareTo(PartOfSpeech.DT) >= 0 && tag != PartOfSpeech.CD);
  }

  private static boolean isOrdinary(Sentence sentence, int at) {
    return sentence.isWord(at) && sentence.word(at).listed && sentence.word(at).text.length() > 1;
  }

  private void report(Sentence sentence, int from, int to, String fix, List<Mistake> found) {
    if (prose.excerpt(sentence.startOffset(from), sentence.endOffset(to - 1)).isVerbatim()) {
      String text = sentence.written(from, to);
      String fault = fix.length() > text.length() ? "A space is missing" : "A space is left over";
      String message = fault + ": write “" + fix + "”, not “" + text + "”.";
      found.add(sentence.mistake(rule, from, to, message, List.of(fix)));
    }
  }
}

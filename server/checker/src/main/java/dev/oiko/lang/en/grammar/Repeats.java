package dev.oiko.lang.en.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A word twice in a row, where it cannot be meant. "had had" and "that that" can. */
record Repeats(Rule rule) {
  private static final Set<PartOfSpeech> NEVER_DOUBLED =
      EnumSet.of(
          PartOfSpeech.DT,
          PartOfSpeech.POSS,
          PartOfSpeech.SUBJ,
          PartOfSpeech.MD,
          PartOfSpeech.BE,
          PartOfSpeech.BEEN,
          PartOfSpeech.TO,
          PartOfSpeech.IN,
          PartOfSpeech.SUB,
          PartOfSpeech.CC,
          PartOfSpeech.WH,
          PartOfSpeech.WRB,
          PartOfSpeech.VBZ,
          PartOfSpeech.VBN,
          PartOfSpeech.HAVE,
          PartOfSpeech.NOT,
          PartOfSpeech.DEM);
  private static final Set<String> MAY_DOUBLE =
      Set.of("had", "so", "many", "no", "can", "like", "much", "all", "i", "this");

  void check(Sentence sentence, int at, List<Mistake> found) {
    Word word = sentence.word(at);
    if (word.is(sentence.word(at + 1).text)
        && sentence.isPlain(at)
        && sentence.isPlain(at + 1)
        && isSlip(sentence, at)) {
      String text = sentence.written(at, at + 1);
      found.add(sentence.mistake(rule, at, at + 2, "“" + text + "” is repeated.", List.of(text)));
    }
  }

  private static boolean isSlip(Sentence sentence, int at) {
    Word word = sentence.word(at);
    Word before = sentence.word(at - 1);
    // A verb may end in a preposition of its own, as in "log in in time" and "referred to to".
    boolean afterVerb =
        before.mayBe(PartOfSpeech.VBN)
            || before.mayBe(PartOfSpeech.VB)
            || before.mayBe(PartOfSpeech.VBG)
            || before.mayBe(PartOfSpeech.VBZ);
    boolean particle =
        (word.is("in") || word.is("on"))
            ? (afterVerb || sentence.tag(at - 1) == PartOfSpeech.PRON)
            : (word.is("to")
                && Stream.of("refer", "point", "writ", "connect", "link", "need", "want")
                    .anyMatch(before.text::startsWith));
    boolean cleft = word.is("is") && (before.is("it") || before.is("this"));
    return word.listed
        && Arrays.stream(word.tags)
            .allMatch(tag -> NEVER_DOUBLED.contains(tag) || tag == PartOfSpeech.VBD)
        && !MAY_DOUBLE.contains(word.text)
        && !particle
        && !cleft;
  }
}

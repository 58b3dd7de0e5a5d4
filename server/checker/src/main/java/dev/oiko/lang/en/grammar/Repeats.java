package dev.oiko.lang.en.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A word twice in a row, where it cannot be meant. "had had" and "that that" can. */
record Repeats(Rule rule) {
  private static final Set<Tag> NEVER_DOUBLED =
      EnumSet.of(
          Tag.DT, Tag.POSS, Tag.SUBJ, Tag.MD, Tag.BE, Tag.BEEN, Tag.TO, Tag.IN, Tag.SUB, Tag.CC,
          Tag.WH, Tag.WRB, Tag.VBZ, Tag.VBN, Tag.HAVE, Tag.NOT, Tag.DEM);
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
        before.mayBe(Tag.VBN)
            || before.mayBe(Tag.VB)
            || before.mayBe(Tag.VBG)
            || before.mayBe(Tag.VBZ);
    boolean particle =
        (word.is("in") || word.is("on"))
            ? (afterVerb || sentence.tag(at - 1) == Tag.PRON)
            : (word.is("to")
                && Stream.of("refer", "point", "writ", "connect", "link", "need", "want")
                    .anyMatch(before.text::startsWith));
    boolean cleft = word.is("is") && (before.is("it") || before.is("this"));
    return word.listed
        && Arrays.stream(word.tags).allMatch(tag -> NEVER_DOUBLED.contains(tag) || tag == Tag.VBD)
        && !MAY_DOUBLE.contains(word.text)
        && !particle
        && !cleft;
  }
}

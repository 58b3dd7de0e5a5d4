package dev.oiko.lang.en.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.en.sentence.Doubles;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.text.Prose;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A word twice in a row, unless the sentence can mean that. */
record Repeats(Rule rule) {
  /**
   * The starts of the verbs that end in a "to" of their own, as in "the file referred to to load".
   */
  private static final List<String> TAKE_TO =
      List.of("refer", "point", "writ", "connect", "link", "need", "want");

  /** A shorter noun is too often the name of a thing of its own kind, as in "the type type". */
  private static final int MIN_NOUN_LENGTH = 8;

  void check(Prose prose, Sentence sentence, int at, List<Mistake> found) {
    Word word = sentence.word(at);
    if (word.is(sentence.word(at + 1).text)
        && word.listed
        && sentence.isPlain(at)
        && sentence.isPlain(at + 1)
        && Doubles.ruleCanJudge(word)
        && !sentence.word(at + 2).is(word.text)
        && !sentence.word(at - 1).is(word.text)
        && !prose
            .excerpt(sentence.startOffset(at), sentence.endOffset(at + 1))
            .source()
            .contains("<")
        && (isSmall(word)
            ? isSlipOfSmallWord(sentence, at)
            : isSlipOfContentWord(prose, sentence, at))) {
      String text = sentence.written(at, at + 1);
      found.add(sentence.mistake(rule, at, at + 2, "“" + text + "” is repeated.", List.of(text)));
    }
  }

  private static boolean isSmall(Word word) {
    return Arrays.stream(word.tags)
        .anyMatch(tag -> tag.compareTo(PartOfSpeech.DT) >= 0 && tag != PartOfSpeech.CD);
  }

  private static boolean isSlipOfSmallWord(Sentence sentence, int at) {
    Word word = sentence.word(at);
    Word before = sentence.word(at - 1);
    if (Doubles.isParticle(word)) {
      // A verb may end in a preposition of its own, as in "log in in time".
      return !isVerb(before) && sentence.tag(at - 1) != PartOfSpeech.PRON;
    } else if (word.is("to")) {
      return TAKE_TO.stream().noneMatch(before.text::startsWith)
          || (before.text.matches("(need|want).*") && sentence.tag(at - 2) != PartOfSpeech.PRON);
    } else if (word.is("a")) {
      // With no noun after them, they are letters.
      return sentence.tag(at + 2) != PartOfSpeech.BREAK || !sentence.isTight(at + 2);
    } else if (word.is("is")) {
      return !before.is("it") && !before.is("this");
    } else if (word.is("it")) {
      // "If you use it it breaks" lacks only a comma.
      return !isVerb(before)
          && !before.mayBe(PartOfSpeech.IN)
          && !before.mayBe(PartOfSpeech.TO)
          && !before.mayBe(PartOfSpeech.DO)
          && !before.mayBe(PartOfSpeech.HAVE);
    }
    return !word.is("can") || sentence.tag(at - 1) != PartOfSpeech.DT;
  }

  private static boolean isVerb(Word word) {
    return Stream.of(PartOfSpeech.VB, PartOfSpeech.VBN, PartOfSpeech.VBG, PartOfSpeech.VBZ)
        .anyMatch(word::mayBe);
  }

  /** Outside a sentence, a doubled word is a name and its type, a row of a table or a command. */
  private static boolean isSlipOfContentWord(Prose prose, Sentence sentence, int at) {
    Word word = sentence.word(at);
    Word after = sentence.word(at + 2);
    boolean isAmongWords =
        sentence.isWord(at - 1)
            && (sentence.isWord(at + 2) || (after.is(".") && at + 3 == sentence.end()))
            && IntStream.range(1, sentence.end())
                    .filter(index -> isSmall(sentence.word(index)))
                    .count()
                >= 2;
    // Markup between the two makes one of them a name, and a wide gap two columns.
    if (!isAmongWords || word.text.length() < 3 || !prose.isPlainSpace(sentence.endOffset(at))) {
      return false;
    }
    boolean mayBeNoun =
        word.mayBe(PartOfSpeech.NN) || word.mayBe(PartOfSpeech.NNS) || word.mayBe(PartOfSpeech.NNP);
    if (!mayBeNoun) {
      // In `the sets that are used used to be small`, one clause ends where the next goes on.
      return !(isVerb(word)
          && (after.mayBe(PartOfSpeech.NN) || after.mayBe(PartOfSpeech.NNS))
          && !isSmall(after));
    }
    PartOfSpeech before = sentence.tag(at - 1);
    boolean isVerbHere =
        word.mayBe(PartOfSpeech.VB) && (before == PartOfSpeech.MD || before == PartOfSpeech.SUBJ);
    return isVerbHere
        ? after.mayBe(PartOfSpeech.DT)
            || after.mayBe(PartOfSpeech.TO)
            || after.mayBe(PartOfSpeech.POSS)
        : !isVerb(word)
            && word.text.length() >= MIN_NOUN_LENGTH
            && isSmall(after)
            && !sentence.word(at - 1).is("the");
  }
}

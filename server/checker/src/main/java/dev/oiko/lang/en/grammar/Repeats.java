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
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A word twice in a row, unless the sentence can mean that. */
record Repeats(Rule rule) {
  /**
   * The starts of the verbs that end in a "to" of their own, as in "the file referred to to load".
   */
  private static final List<String> TAKE_TO =
      List.of("refer", "point", "writ", "connect", "link", "need", "want");

  /** The starts of the verbs that have "in" or "on" for a particle, as in "log in in time". */
  private static final List<String> TAKE_PARTICLE =
      List.of(
          ("log sign check opt buil plug fill pass bring brought pull drop com came go went kick zoom typ read link mix"
                  + " lock tun hand turn join let put tak took send sent switch carr mov hold held add feed fed swap pop"
                  + " fad fold slot sneak interest work bak get got left leav kept keep compil")
              .split(" ", -1));

  /** Nouns that name a thing and its kind alike, as in "the type type". */
  private static final Set<String> KINDS =
      Set.of(
          ("type name string value key field file class object function method property attribute element tag option"
                  + " parameter argument variable module package user group test column table command directory folder"
                  + " database branch label index list array map set struct interface error event model template flag"
                  + " header namespace service role default password path host target keyword item space")
              .split(" ", -1));

  private static final int RELATIVE_CLAUSE_LENGTH = 4;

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
      return isVerb(before)
          ? TAKE_PARTICLE.stream().noneMatch(before.text::startsWith)
              && !mayEndRelativeClause(sentence, at)
          : sentence.tag(at - 1) != PartOfSpeech.PRON;
    } else if (word.is("to")) {
      return TAKE_TO.stream().noneMatch(before.text::startsWith)
          || (before.text.matches("(need|want).*") && sentence.tag(at - 2) != PartOfSpeech.PRON);
    } else if (word.is("a")) {
      // With no noun after them, they are letters.
      return sentence.tag(at + 2) != PartOfSpeech.BREAK || !sentence.isTight(at + 2);
    } else if (word.is("is")) {
      // As in "what it is is a list".
      return (!before.is("it") && !before.is("this"))
          || !(sentence.isWord(at - 2) && opensClause(sentence.word(at - 2)));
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

  /** Whether the word may be the last of a clause such as "the town that we lived in". */
  private static boolean mayEndRelativeClause(Sentence sentence, int at) {
    return IntStream.range(Math.max(2, at - RELATIVE_CLAUSE_LENGTH), at - 1)
        .anyMatch(
            index ->
                isSubject(sentence, index)
                    && (opensClause(sentence.word(index - 1)) || isNoun(sentence.word(index - 1))));
  }

  private static boolean isSubject(Sentence sentence, int at) {
    return sentence.tag(at) == PartOfSpeech.SUBJ || sentence.tag(at) == PartOfSpeech.PRON;
  }

  private static boolean opensClause(Word word) {
    return Stream.of(PartOfSpeech.WH, PartOfSpeech.WRB, PartOfSpeech.THAT).anyMatch(word::mayBe)
        || word.is("all");
  }

  private static boolean isNoun(Word word) {
    return Stream.of(PartOfSpeech.NN, PartOfSpeech.NNS, PartOfSpeech.NNP).anyMatch(word::mayBe);
  }

  private static boolean isVerb(Word word) {
    return Stream.of(PartOfSpeech.VB, PartOfSpeech.VBN, PartOfSpeech.VBG, PartOfSpeech.VBZ)
        .anyMatch(word::mayBe);
  }

  /** Outside a sentence, a doubled word is a name and its type, a row of a table or a command. */
  private static boolean isSlipOfContentWord(Prose prose, Sentence sentence, int at) {
    Word word = sentence.word(at);
    Word before = sentence.word(at - 1);
    Word after = sentence.word(at + 2);
    boolean isAmongWords =
        sentence.isWord(at - 1)
            && (sentence.isWord(at + 2)
                || after.is(",")
                || after.is(".")
                || after.mayBe(PartOfSpeech.CODE))
            && IntStream.range(1, sentence.end())
                    .filter(index -> isSmall(sentence.word(index)))
                    .count()
                >= 2;
    // Markup between the two makes one of them a name, and a wide gap two columns.
    if (!isAmongWords || word.text.length() < 3 || !prose.isPlainSpace(sentence.endOffset(at))) {
      return false;
    }
    PartOfSpeech lead = sentence.tag(at - 1);
    boolean isVerbHere =
        isVerb(word)
            && Stream.of(
                    PartOfSpeech.MD,
                    PartOfSpeech.SUBJ,
                    PartOfSpeech.PRON,
                    PartOfSpeech.TO,
                    PartOfSpeech.NOT)
                .anyMatch(lead::equals);
    if (isVerbHere || !isNoun(word)) {
      // In `we can test test cases`, the second starts the verb's object.
      boolean mayModify =
          isNoun(word) || word.mayBe(PartOfSpeech.VBN) || word.mayBe(PartOfSpeech.VBG);
      return !mayModify || isSmall(after) || !isNoun(after);
    }
    // The lines of a comment may be sentences with no stop between them.
    boolean mayStartSentence =
        !sentence.inParagraph()
            && prose.source(sentence.startOffset(at), sentence.endOffset(at + 1)).contains("\n")
            && !isSmall(after);
    return !mayStartSentence
        && (!KINDS.contains(word.text)
            || (lead == PartOfSpeech.DT && !before.is("the") && isSmall(after)));
  }
}

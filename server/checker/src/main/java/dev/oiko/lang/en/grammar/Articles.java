package dev.oiko.lang.en.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.text.Casing;
import dev.oiko.text.Prose;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** "a" or "an", by the sound that follows. Where people say a thing both ways, it is silent. */
record Articles(Rule rule, Onsets onsets, WordFit fit) {
  /** The markup that opens inline code, and then the code. */
  private static final Pattern INLINE_CODE =
      Pattern.compile("(?:(?::[\\w:]++)?\\[?`++|<(?:code|tt)>|\\{@(?:code|link) )([^`<}\\s]++)");

  /** Such as "HTTP/2", which is no path. */
  private static final Pattern VERSIONED = Pattern.compile("[A-Z]{2,}+/[\\d.]++");

  /** By how many nats "and" must fit better than "a", for "an" to be a slip from that. */
  private static final double MIN_LEAD_OF_AND = 1;

  void check(Prose prose, Sentence sentence, int at, List<Mistake> found) {
    boolean isA = sentence.word(at).is("a");
    if ((!isA && !sentence.word(at).is("an"))
        || !sentence.isPlain(at)
        || sentence.isTight(at + 1)) {
      return;
    }
    int next = sentence.word(at + 1).is("\"") && sentence.isTight(at + 2) ? at + 2 : at + 1;
    if (next >= sentence.end()) {
      return;
    }
    String said = saidAt(prose, sentence, next);
    boolean isName =
        !sentence.isWord(next) && !said.isEmpty() && !Character.isDigit(said.charAt(0));
    int onset = said.isEmpty() ? Onsets.EITHER : isName ? onsets.ofName(said) : onsets.of(said);
    if (onset != (isA ? Onsets.VOWEL : Onsets.CONSONANT) || !isArticle(sentence, at, next)) {
      return;
    }
    String fix = isA ? "an" : "a";
    if (!isA
        && fit.gain(sentence, at, at + 1, "and")
            > fit.gain(sentence, at, at + 1, "a") + MIN_LEAD_OF_AND
        && sentence.isWord(next)) {
      found.add(
          sentence.mistake(
              rule,
              at,
              at + 1,
              "“an” cannot stand before “" + said + "”; write “and”, or “a”.",
              List.of("and", "a")));
    } else {
      String message =
          "“"
              + said
              + "” starts with a "
              + (isA ? "vowel" : "consonant")
              + " sound, so it takes “"
              + fix
              + "”.";
      found.add(sentence.mistake(rule, at, at + 1, message, List.of(fix)));
    }
  }

  /** A token's text; for inline code, its start; nothing for a formula, an address or the like. */
  private static String saidAt(Prose prose, Sentence sentence, int at) {
    String text = sentence.written(at, at + 1);
    if (text.charAt(0) != Prose.OPAQUE) {
      return text.contains("/") && !VERSIONED.matcher(text).matches() ? "" : text;
    }
    Matcher code =
        INLINE_CODE.matcher(
            prose.excerpt(sentence.startOffset(at), sentence.startOffset(at) + 1).source());
    return code.lookingAt()
            && Character.isLetter(code.group(1).charAt(0))
            && !code.group(1).contains("/")
        ? code.group(1)
        : "";
  }

  /** "a" is a name in "a and b" and "option a is", and "an" a slip in "an the". */
  private static boolean isArticle(Sentence sentence, int at, int next) {
    Word word = sentence.word(next);
    boolean startsPhrase =
        word.casing != Casing.LOWER
            || Stream.of(
                    PartOfSpeech.NN,
                    PartOfSpeech.JJ,
                    PartOfSpeech.JJR,
                    PartOfSpeech.VBN,
                    PartOfSpeech.VBG,
                    PartOfSpeech.CD,
                    PartOfSpeech.CODE,
                    PartOfSpeech.NNP,
                    PartOfSpeech.GEN)
                .anyMatch(word::mayBe)
            || (word.mayBe(PartOfSpeech.RB)
                && (word.text.endsWith("ly")
                    || word.is("very")
                    || word.is("already")
                    || word.is("almost")
                    || word.is("even")));
    return startsPhrase
        && (sentence.word(at).casing == Casing.LOWER
            || word.casing != Casing.UPPER
            || word.text.length() > 1);
  }
}

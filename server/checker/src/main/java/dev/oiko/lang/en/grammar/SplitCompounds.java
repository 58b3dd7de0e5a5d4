package dev.oiko.lang.en.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.en.fit.NGrams;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.lang.en.sentence.WordTable;
import java.util.List;
import java.util.Set;

/** Two words, or a word with a hyphen, that nearly everyone writes as one. */
record SplitCompounds(Rule rule, WordTable lexicon, NGrams ngrams) {
  /** The one word must be this many times as common as the two. */
  private static final double MIN_RATIO = 12;

  /** What two words that were never seen together count as. */
  private static final double UNSEEN = 1.5e-8;

  private static final double MIN_GAIN = 5;
  private static final Set<String> PREFIXES =
      Set.of(
          "non", "pre", "sub", "multi", "anti", "semi", "inter", "micro", "meta", "post", "auto",
          "mid", "super");

  void check(Sentence sentence, int at, List<Mistake> found) {
    Word word = sentence.word(at);
    int hyphen = word.listed ? -1 : word.text.indexOf('-');
    if (hyphen > 2 && hyphen < word.text.length() - 3 && sentence.isPlain(at)) {
      Word first = lexicon.word(word.text.substring(0, hyphen));
      Word second = lexicon.word(word.text.substring(hyphen + 1));
      if (!PREFIXES.contains(first.text) && areOneWord(first, second)) {
        report(sentence, at, at + 1, first.text + second.text, found);
      }
    } else if (areOneWord(word, sentence.word(at + 1))
        && sentence.isPlain(at)
        && sentence.isPlain(at + 1)
        && sentence.tag(at) != PartOfSpeech.DT) {
      String joined = word.text + sentence.word(at + 1).text;
      if (ngrams.gain(sentence, at, at + 2, joined) >= MIN_GAIN) {
        report(sentence, at, at + 2, joined, found);
      }
    }
  }

  private boolean areOneWord(Word first, Word second) {
    return first.listed
        && second.listed
        && first.text.length() > 1
        && second.text.length() > 2
        && ngrams.joined(first, second) > MIN_RATIO * UNSEEN
        && ngrams.joined(first, second) > MIN_RATIO * (ngrams.pair(first, second) + UNSEEN)
        && lexicon.word(first.text + second.text).listed
        && !lexicon.word(first.text + second.text).mayBe(PartOfSpeech.NNP);
  }

  private void report(Sentence sentence, int from, int to, String joined, List<Mistake> found) {
    found.add(sentence.mistake(rule, from, to, "“" + joined + "” is one word.", List.of(joined)));
  }
}

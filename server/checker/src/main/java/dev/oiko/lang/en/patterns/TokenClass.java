package dev.oiko.lang.en.patterns;

import static java.util.Objects.requireNonNull;

import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.text.Casing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A set of tokens: those that are any of some words, or have any of some tags or traits. */
final class TokenClass {
  private enum Trait {
    ANY((sentence, at) -> at > 0 && at < sentence.end()),
    WORD(Sentence::isWord),
    PLAIN(Sentence::isPlain),
    LISTED((sentence, at) -> sentence.word(at).listed),
    LOWER((sentence, at) -> sentence.isWord(at) && sentence.word(at).casing == Casing.LOWER),
    CAPITAL((sentence, at) -> sentence.word(at).casing == Casing.CAPITALIZED),
    TIGHT(Sentence::isTight),
    PARAGRAPH((sentence, at) -> sentence.inParagraph()),
    OPENING((sentence, at) -> sentence.isFirstOfBlock()),
    VARIABLE(Sentence::isVariable),
    COMMON((sentence, at) -> sentence.word(at).probability > 2e-6);

    private interface Test {
      boolean holds(Sentence sentence, int at);
    }

    @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
    private final Test test;

    Trait(Test test) {
      this.test = test;
    }
  }

  private final Set<String> words = new HashSet<>();
  private final List<String> endings = new ArrayList<>();
  private final List<Trait> traits = new ArrayList<>();
  // Tags that the tagger chose, that the word may have, and that it nearly always has.
  private long chosen;
  private long possible;
  private long usual;

  /** Takes alternatives as the rule files write them, and the classes that they may name. */
  TokenClass(String[] alternatives, Map<String, TokenClass> classes) {
    for (String text : alternatives) {
      switch (text.length() > 1 ? text.charAt(0) : ' ') {
        case '@' -> include(requireNonNull(classes.get(text), text));
        case ':' -> traits.add(Trait.valueOf(text.substring(1).toUpperCase(Locale.ROOT)));
        case '%' -> endings.add(text.substring(1));
        case '~' -> possible |= PartOfSpeech.valueOf(text.substring(1)).bit();
        case '=' -> usual |= PartOfSpeech.valueOf(text.substring(1)).bit();
        case '\\' -> words.add(text.substring(1));
        default -> {
          if (Character.isUpperCase(text.charAt(0))) {
            chosen |= PartOfSpeech.valueOf(text).bit();
          } else {
            words.add(text);
          }
        }
      }
    }
  }

  private void include(TokenClass other) {
    words.addAll(other.words);
    endings.addAll(other.endings);
    traits.addAll(other.traits);
    chosen |= other.chosen;
    possible |= other.possible;
    usual |= other.usual;
  }

  boolean holds(Sentence sentence, int at) {
    Word word = sentence.word(at);
    if ((word.possible & possible) != 0 || (!words.isEmpty() && words.contains(word.text))) {
      return true;
    }
    long wanted = chosen | (usual & word.usual);
    if (wanted != 0 && (sentence.tag(at).bit() & wanted) != 0) {
      return true;
    }
    for (int index = 0; index < traits.size(); index++) {
      if (traits.get(index).test.holds(sentence, at)) {
        return true;
      }
    }
    for (int index = 0; index < endings.size(); index++) {
      if (word.text.endsWith(endings.get(index))) {
        return true;
      }
    }
    return false;
  }

  /** A guess at how often it holds. It is infinite unless its words and tags can be indexed. */
  double frequency() {
    if (possible != 0 || !traits.isEmpty() || !endings.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = Long.bitCount(tags()) / 10.0;
    for (String word : words) {
      sum += 0.05 / (word.length() * word.length() * word.length());
    }
    return sum;
  }

  Set<String> words() {
    return words;
  }

  long tags() {
    return chosen | usual;
  }
}

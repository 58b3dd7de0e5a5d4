package dev.oiko.lang.en.patterns;

import dev.oiko.grammar.Mistake;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import java.util.Set;

/** Words a pattern's finding so that it names the text and its fix: many editors show no more. */
final class Messages {
  private static final Set<String> RELATIVES = Set.of("who", "which", "that");

  private Messages() {}

  /** Takes a mistake that has a fix, and its pattern's first template. */
  static String of(Mistake mistake, Sentence sentence, TokenPattern.Range range, String template) {
    String text = quote(sentence.written(range.from(), range.to()));
    String fix = quote(mistake.fixes().get(0));
    String instead = "write " + fix + ", not " + text + ".";
    return switch (mistake.rule().id()) {
      case "repeated-word" -> fix + " is repeated.";
      case "confused-word", "real-word-typo", "mixed-up-word", "spelling" ->
          text + " is probably a slip for " + fix + ".";
      case "word-form" -> "This word needs another form: " + instead;
      case "subject-verb" ->
          subject(sentence, range.from(), template.contains("VBZ")) + ", so write " + fix + ".";
      case "determiner-noun" -> "To agree in number, " + instead;
      case "modal-of" -> "After a modal verb, " + instead;
      case "verb-after-modal" -> "After a modal verb or “do”, " + instead;
      case "verb-after-to" -> "The base form follows this “to”, so " + instead;
      case "verb-after-preposition" -> "After a preposition, " + instead;
      case "participle", "irregular-form" -> "This verb needs another form: " + instead;
      case "pronoun-i", "name-capital" -> text + " takes a capital: write " + fix + ".";
      case "missing-apostrophe" -> text + " needs an apostrophe: write " + fix + ".";
      case "stray-apostrophe" -> "No apostrophe belongs here: " + instead;
      case "extra-word" -> "A word is left over in " + text + ": write " + fix + ".";
      case "missing-word" -> "A word is missing: " + instead;
      case "preposition" -> "This phrase takes another preposition: " + instead;
      case "double-comparative" -> text + " compares twice: write " + fix + ".";
      case "uncountable-noun" -> "This noun is not counted, so " + instead;
      case "linking-comma", "clause-comma", "paired-comma" -> "A comma is missing: " + instead;
      case "hyphen" -> text + " takes a hyphen: write " + fix + ".";
      case "split-compound" -> text + " is one word: write " + fix + ".";
      case "joined-words" -> text + " is two words here: write " + fix + ".";
      default -> "Here, " + instead;
    };
  }

  /** Says what the subject of the verb at an index is, and its number. */
  private static String subject(Sentence sentence, int verb, boolean singular) {
    int at = headBefore(sentence, verb);
    if (at > 1 && RELATIVES.stream().anyMatch(sentence.word(at)::is)) {
      at--;
    }
    String number = singular ? " is singular" : " is plural";
    String subject = quote(sentence.written(at, at + 1));
    if (sentence.word(at).is("there")) {
      return "What follows " + subject + number;
    } else if (sentence.word(at).is("as")) {
      return "The phrase that starts with " + subject + " never varies";
    } else if (sentence.word(at).is("i") || sentence.word(at).is("you")) {
      return "The subject is " + subject;
    }
    // As in "Table 2 show", the noun before the number is the head.
    if (at > 1 && !sentence.isWord(at) && sentence.isWord(at - 1)) {
      return quote(sentence.written(at - 1, at)) + number;
    }
    // As in "One of the files are": the plural is not the head, so the whole phrase is named.
    return singular && sentence.tag(at) == PartOfSpeech.NNS
        ? quote(sentence.written(1, at + 1)) + number
        : subject + number;
  }

  /** The nearest token before an index that is no adverb. */
  private static int headBefore(Sentence sentence, int index) {
    int at = Math.max(1, index - 1);
    while (at > 1 && sentence.tag(at) == PartOfSpeech.RB && !sentence.word(at).is("there")) {
      at--;
    }
    return at;
  }

  private static String quote(String text) {
    return "“" + text + "”";
  }
}

package dev.oiko.lang.en.context;

import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Casing;

/** What the context model calls each token. Training and checking both go through here. */
public final class TokenNames {
  /** Stands before and after a sentence. */
  public static final String EDGE = "<edge>";

  /** The answer when no word belongs in a place. */
  public static final String NOTHING = "<nothing>";

  /** The kind of a token whose own kind is too rare to be learned. */
  public static final String OTHER = "<other>";

  private TokenNames() {}

  /** A word in lower case or a mark; for code, a number or a name, only what it is. */
  public static String name(Sentence sentence, int at) {
    Word word = sentence.word(at);
    if (!sentence.isWord(at)) {
      if (word.mayBe(PartOfSpeech.CD)) {
        return word.is("1") ? word.text : "<number>";
      }
      return word.mayBe(PartOfSpeech.CODE) ? nameOfCode(sentence.written(at, at + 1)) : word.text;
    }
    boolean ownCapital =
        word.casing == Casing.CAPITALIZED
            && (startsClause(sentence, at) || word.is("i") || word.text.startsWith("i'"));
    if (word.casing == Casing.LOWER || (ownCapital && word.listed)) {
      return word.text;
    }
    String shape =
        word.casing == Casing.CAPITALIZED
            ? "<Name"
            : word.casing == Casing.UPPER ? "<NAME" : "<NaMe";
    boolean plural =
        word.casing != Casing.UPPER && word.text.endsWith("s") && !word.text.endsWith("ss");
    return shape + (word.text.endsWith("'s") ? "'s>" : plural ? "s>" : ">");
  }

  private static boolean startsClause(Sentence sentence, int at) {
    Word before = sentence.word(at - 1);
    return at == 1 || before.is(":") || before.is("-") || before.is("(") || before.is("~");
  }

  private static String nameOfCode(String text) {
    if (text.equalsIgnoreCase("e.g") || text.equalsIgnoreCase("i.e")) {
      return Casing.lower(text);
    }
    return Character.isDigit(text.charAt(0))
        ? "<number>"
        : text.endsWith("'s") ? "<Name's>" : "<code>";
  }

  /** Whether the name is that of a word, and not of a mark or a kind. */
  public static boolean isWord(String name) {
    return Character.isLetter(name.charAt(0));
  }

  /** What stands for a word that the model does not know: the parts of speech that it may be. */
  public static String kind(String name, WordTable words) {
    if (!isWord(name)) {
      return OTHER;
    }
    int hyphen = name.lastIndexOf('-');
    Word word = words.word(name.substring(hyphen + 1));
    StringBuilder kind = new StringBuilder(hyphen > 0 ? "<-" : word.listed ? "<" : "<?");
    for (PartOfSpeech tag : word.tags) {
      if (word.mayBe(tag)) {
        kind.append(tag).append((word.usual & tag.bit()) != 0 ? '!' : '.');
      }
    }
    return kind.append('>').toString();
  }
}

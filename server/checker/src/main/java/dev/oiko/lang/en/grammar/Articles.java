package dev.oiko.lang.en.grammar;

import dev.oiko.fst.map.FstMap;
import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.en.sentence.PartOfSpeech;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.Word;
import dev.oiko.text.Casing;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** "a" or "an", by the sound that follows. Where people say a thing both ways, it is silent. */
final class Articles {
  // The values of onsets.fst.
  private static final int VOWEL = 1;
  private static final int CONSONANT = 2;
  private static final int EITHER = 3;

  /** The letters whose names start with a vowel. */
  private static final String VOWEL_NAMES = "aefhilmnorsx";

  /** Initials that many say as a word, although they hardly look like one. */
  private static final Set<String> SAID_BOTH_WAYS =
      Set.of(
          "sql", "faq", "scsi", "sms", "sles", "rhel", "sha", "mb", "mib", "ms", "lf", "sftp",
          "smil", "fs", "ml", "fn", "ui", "uint", "ufs", "umts");

  /** Capitals that are spelled out although they could be said as a word. */
  private static final Set<String> SPELLED =
      Set.of(
          "fbi", "mri", "nba", "fda", "mba", "rsa", "sdk", "fpga", "hdmi", "mvc", "nda", "sla",
          "mfa", "sso", "rpc", "led", "url", "uri", "uuid", "uid", "usb", "udp", "utf", "utc", "us",
          "uk");

  private final Rule rule;
  private final FstMap onsets;

  Articles(Rule rule, FstMap onsets) {
    this.rule = rule;
    this.onsets = onsets;
  }

  void check(Sentence sentence, int at, List<Mistake> found) {
    boolean isA = sentence.word(at).is("a");
    if ((!isA && !sentence.word(at).is("an"))
        || !sentence.isPlain(at)
        || sentence.isTight(at + 1)) {
      return;
    }
    int next = sentence.word(at + 1).is("\"") && sentence.isTight(at + 2) ? at + 2 : at + 1;
    if (next < sentence.end()
        && onset(sentence, next) == (isA ? VOWEL : CONSONANT)
        && isArticle(sentence, at, next)) {
      String fix = isA ? "an" : "a";
      String message =
          "“"
              + sentence.written(next, next + 1)
              + "” starts with a "
              + (isA ? "vowel" : "consonant")
              + " sound, so it takes “"
              + fix
              + "”.";
      found.add(sentence.mistake(rule, at, at + 1, message, List.of(fix)));
    }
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
                    || word.is("almost")));
    return startsPhrase
        && (sentence.word(at).casing == Casing.LOWER
            || word.casing != Casing.UPPER
            || word.text.length() > 1);
  }

  private int onset(Sentence sentence, int at) {
    String text = sentence.written(at, at + 1);
    if (Character.isDigit(text.charAt(0))) {
      return numberOnset(text);
    }
    int end = 0;
    while (end < text.length() && text.charAt(end) < 0x80 && Character.isLetter(text.charAt(end))) {
      end++;
    }
    String head = text.substring(0, end);
    if (head.isEmpty() || (!sentence.isWord(at) && Casing.of(head) != Casing.UPPER)) {
      return EITHER;
    }
    String lower = Casing.lower(head);
    int byName = VOWEL_NAMES.indexOf(lower.charAt(0)) >= 0 ? VOWEL : CONSONANT;
    int bySound = soundOf(lower);
    boolean vowelless = lower.chars().noneMatch(c -> "aeiouy".indexOf(c) >= 0);
    if (SAID_BOTH_WAYS.contains(lower)) {
      return EITHER;
    } else if (Casing.of(head) == Casing.UPPER) {
      return lower.equals("led")
          ? VOWEL
          : vowelless || SPELLED.contains(lower) ? byName : byName | bySound;
    }
    // Names such as "mtime" and "ssh" are spelled out, at least at their start.
    boolean ordinary =
        head.length() > 2
            && !vowelless
            && Casing.of(head) != Casing.MIXED
            && (sentence.word(at).listed || onsets.getOrDefault(lower, 0) != 0);
    return ordinary ? bySound : byName | bySound;
  }

  private int soundOf(String word) {
    long listed = onsets.getOrDefault(word, 0);
    if (listed != 0) {
      return word.startsWith("histor") ? EITHER : (int) listed;
    }
    if (word.startsWith("eu") || word.startsWith("one") || word.startsWith("use")) {
      return CONSONANT;
    }
    boolean negated =
        word.startsWith("un") && word.length() > 5 && "ia".indexOf(word.charAt(2)) < 0;
    return negated || "aeio".indexOf(word.charAt(0)) >= 0
        ? VOWEL
        : "uhx".indexOf(word.charAt(0)) >= 0 ? EITHER : CONSONANT;
  }

  /** "1800" may be eighteen hundred, and "0" an oh. */
  private static int numberOnset(String text) {
    long digits = text.chars().takeWhile(Character::isDigit).count();
    boolean teen = text.startsWith("11") || text.startsWith("18");
    return text.startsWith("8") || (teen && digits % 3 == 2)
        ? VOWEL
        : text.startsWith("0") || (teen && digits == 4) ? EITHER : CONSONANT;
  }
}

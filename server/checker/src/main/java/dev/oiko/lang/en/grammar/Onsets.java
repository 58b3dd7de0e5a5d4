package dev.oiko.lang.en.grammar;

import dev.oiko.fst.map.FstMap;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Casing;
import dev.oiko.text.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Whether a word, a number or a name in code is said with a vowel at its start. */
final class Onsets {
  // The values of onsets.fst.
  static final int VOWEL = 1;
  static final int CONSONANT = 2;
  static final int EITHER = 3;

  /** The letters whose names start with a vowel. */
  private static final String VOWEL_NAMES = "aefhilmnorsx";

  /** The pairs of consonants that start words, of those whose first has such a name. */
  private static final Set<String> CLUSTERS =
      Set.of("fl fr mn rh sc sh sk sl sm sn sp sq st sw".split(" ", -1));

  /** Initials that many say as a word, although they hardly look like one. */
  private static final Set<String> SAID_BOTH_WAYS =
      Set.of(
          "sql faq scsi sms sles rhel sha mb mib ms lf sftp smil fs ml fn ui uint ufs umts url"
              .split(" ", -1));

  /** Capitals that are spelled out although they could be said as a word. */
  private static final Set<String> SPELLED =
      Set.of(
          "fbi mri nba fda mba rsa sdk fpga hdmi mvc nda sla mfa sso rpc led url uri uuid uid usb udp utf utc us uk"
              .split(" ", -1));

  /** Initials that are spelled out however they are written. */
  private static final Set<String> ALWAYS_SPELLED =
      Set.of("http https html ssh ssl xml npm md utf uuid usb udp rpc ldap hmac".split(" ", -1));

  private final FstMap onsets;
  private final WordTable words;

  Onsets(FstMap onsets, WordTable words) {
    this.onsets = onsets;
    this.words = words;
  }

  /** Takes a word or a number. */
  int of(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return ofNumber(text);
    }
    int end = 0;
    while (end < text.length() && isLetter(text.charAt(end))) {
      end++;
    }
    return end == 0
            || (end < text.length()
                && text.charAt(end) >= 0x80
                && Character.isLetter(text.charAt(end)))
        ? EITHER
        : ofWord(text.substring(0, end));
  }

  /**
   * A name in code is said by its first part. People say a sign in front of it, or leave it out.
   */
  int ofName(String code) {
    if (code.isEmpty() || !isLetter(code.charAt(0))) {
      return EITHER;
    }
    List<String> parts = new ArrayList<>();
    Identifiers.forEachWord(
        code, 0, code.length(), (start, end) -> parts.add(code.substring(start, end)));
    String first = parts.get(0);
    // What is read aloud of a path such as io::Error or os.File may be its start or its end.
    boolean isPath = code.startsWith(".", first.length()) || code.startsWith("::", first.length());
    boolean isShort = first.length() < 3 && Casing.of(first) != Casing.UPPER;
    int end =
        isPath
            ? ofName(code.substring(Math.max(code.lastIndexOf('.'), code.lastIndexOf(':')) + 1))
            : 0;
    if (first.length() > 1) {
      return end | (isShort ? byName(first) | soundOf(Casing.lower(first)) : ofWord(first));
    }
    boolean isNumbered = code.length() > 1 && Character.isDigit(code.charAt(1));
    return isShort && !isNumbered
        ? EITHER
        : end
            | byName(first)
            | (Casing.of(first) == Casing.UPPER ? soundOf(Casing.lower(first)) : 0);
  }

  private static boolean isLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }

  private int ofWord(String head) {
    String lower = Casing.lower(head);
    int byName = byName(lower);
    boolean vowelless = lower.chars().noneMatch(Spellings::isVowel);
    if (Casing.of(head) == Casing.UPPER
        && (SPELLED.contains(lower) || (vowelless && !SAID_BOTH_WAYS.contains(lower)))) {
      return byName;
    } else if (ALWAYS_SPELLED.contains(lower)) {
      return byName;
    } else if (SAID_BOTH_WAYS.contains(lower)) {
      return EITHER;
    }
    // Names such as "mtime" and "nginx" are spelled out, at least at their start.
    boolean ordinary =
        (head.length() > 2 || lower.equals("up"))
            && !vowelless
            && (Casing.of(head) == Casing.LOWER || Casing.of(head) == Casing.CAPITALIZED)
            && (Spellings.isVowel(lower.charAt(0))
                || Spellings.isVowel(lower.charAt(1))
                || CLUSTERS.contains(lower.substring(0, 2))
                || byName == CONSONANT)
            && (words.word(lower).listed || onsets.getOrDefault(lower, 0) != 0);
    return ordinary ? soundOf(lower) : byName | soundOf(lower);
  }

  private static int byName(String word) {
    return VOWEL_NAMES.indexOf(Character.toLowerCase(word.charAt(0))) >= 0 ? VOWEL : CONSONANT;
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
        word.startsWith("un")
            && word.length() > 5
            && ("ia".indexOf(word.charAt(2)) < 0 || word.startsWith("unin"));
    return negated || word.startsWith("up") || "aeio".indexOf(word.charAt(0)) >= 0
        ? VOWEL
        : "uhx".indexOf(word.charAt(0)) >= 0 ? EITHER : CONSONANT;
  }

  /** "1800" may be eighteen hundred, and "0" an oh. */
  private static int ofNumber(String text) {
    long digits = text.chars().takeWhile(Character::isDigit).count();
    boolean teen = text.startsWith("11") || text.startsWith("18");
    return text.startsWith("8") || (teen && digits % 3 == 2)
        ? VOWEL
        : text.startsWith("0") || (teen && digits == 4) ? EITHER : CONSONANT;
  }
}

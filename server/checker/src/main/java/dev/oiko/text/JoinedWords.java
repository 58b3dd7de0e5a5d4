package dev.oiko.text;

import java.util.List;
import java.util.Set;

/**
 * Tells words that hyphens or slashes join, such as {@code 64-bit} or {@code read/write}, from
 * slugs, ids, branch names and paths, which look much the same.
 */
final class JoinedWords {
  /** A part as long as this that mixes letters and digits makes the compound a hash or an id. */
  private static final int SHORTEST_HASH = 6;

  /** As many words as this are a slug, unless one is a small word, as in "state-of-the-art". */
  private static final int SHORTEST_SLUG = 4;

  private static final Set<String> SMALL_WORDS =
      words("a an and as at be by for in it not of off on or out per so than the to up with you");

  private static final Set<String> UNITS = words("bit byte day hour minute second year point");

  /** What follows one of these words is a name, if it has a hyphen or a slash. */
  private static final Set<String> NAMING_WORDS =
      words(
          "branch tag slug id bucket namespace repo repository folder directory path named called"
              + " checkout");

  /** The usual names of folders, and the usual starts of the names of branches. */
  private static final Set<String> FOLDERS =
      words(
          "api app apps assets bin bugfix chore cmd com config dependabot dev dist doc docs etc"
              + " examples feat feature fix heads home hotfix include internal lib main master net"
              + " opt org origin packages pkg proc refactor refs release scripts share src sys test"
              + " tests tmp upstream usr util utils var vendor wip application text image");

  private JoinedWords() {}

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** Whether words with only hyphens between them are prose, given the word before them. */
  static boolean isHyphenatedWord(String piece, String before) {
    List<String> parts = List.of(piece.split("-", -1));
    return !Character.isLowerCase(piece.charAt(0))
        || (!NAMING_WORDS.contains(before)
            && (parts.size() < SHORTEST_SLUG || parts.stream().anyMatch(SMALL_WORDS::contains)));
  }

  /** Whether hyphens join words to a number or to code, as in "x86-based" or "UTF-8-encoded". */
  static boolean isCompound(String piece, String before) {
    String[] parts = piece.split("-", -1);
    int lastNumber = -1;
    for (int index = 0; index < parts.length; index++) {
      String part = parts[index];
      if (Tokenizer.isWord(part, 0, part.length())) {
        continue;
      } else if (part.isEmpty()
          || part.length() >= SHORTEST_HASH
          || !part.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == Prose.OPAQUE)) {
        return false;
      }
      lastNumber = part.indexOf(Prose.OPAQUE) < 0 ? index : lastNumber;
    }
    if (lastNumber < 0) {
      return true;
    }
    int wordsAfter = parts.length - 1 - lastNumber;
    boolean isVersion = parts[lastNumber].charAt(0) == 'v';
    boolean isTicket =
        lastNumber == 1 && parts[1].length() >= 3 && parts[1].chars().allMatch(Character::isDigit);
    return !isVersion
        && !isTicket
        && !NAMING_WORDS.contains(before)
        && lastNumber <= 1
        && (wordsAfter == 1 || (wordsAfter == 2 && UNITS.contains(parts[lastNumber + 1])));
  }

  /** Whether slashes part words, as in "read/write/append", and not the steps of a path. */
  static boolean areAlternatives(String piece, String before) {
    String[] parts = piece.split("/", -1);
    for (String part : parts) {
      if (!Tokenizer.isWord(part, 0, part.length())
          || (parts.length > 2
              && (part.length() < 2 || FOLDERS.contains(part) || hasMixedCase(part)))) {
        return false;
      }
    }
    boolean ownerAndName = parts[0].indexOf('-') < 0 && parts[parts.length - 1].indexOf('-') >= 0;
    return !ownerAndName && !FOLDERS.contains(parts[0]) && !NAMING_WORDS.contains(before);
  }

  /** Whether it has both cases after its first letter, as names and base64 have. */
  private static boolean hasMixedCase(String word) {
    return word.chars().skip(1).anyMatch(Character::isUpperCase)
        && word.chars().anyMatch(Character::isLowerCase);
  }
}

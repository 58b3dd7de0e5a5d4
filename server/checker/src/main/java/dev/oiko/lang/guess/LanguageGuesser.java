package dev.oiko.lang.guess;

import dev.oiko.lang.Language;
import dev.oiko.lang.registry.Languages;
import dev.oiko.spelling.Speller;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Memo;
import dev.oiko.text.Scripts;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Tells a block's language. English is tried first, with lookups that the spelling check needs
 * anyway. Another dictionary is loaded only for a block that is plainly not English.
 */
public final class LanguageGuesser {
  /**
   * English that is thick with jargon still has its small words; without them it has few others.
   */
  private static final double MIN_UNKNOWN_SHARE = 0.25;

  private static final double MIN_ACCEPTED_SHARE = 0.65;

  /** Unless the small words settle it: a Spanish dictionary accepts much of Portuguese. */
  private static final double MIN_SHARE_AMONG_KIN = 0.9;

  private static final int MIN_OTHER_SCRIPT_WORDS = 3;

  /** So many words tell as much as all. */
  private static final int MAX_WORDS = 100;

  private enum Sign {
    ENGLISH,
    UNKNOWN,
    NONE
  }

  private final Memo<Sign> signsByWord = new Memo<>(50_000, this::signOf);
  private final Speller english;
  private final Languages languages;

  public LanguageGuesser(Speller english, Languages languages) {
    this.english = english;
    this.languages = languages;
  }

  public LanguageGuess guess(Tokens tokens) {
    List<String> words = new ArrayList<>(Math.min(MAX_WORDS, tokens.size()));
    List<String> unknown = new ArrayList<>();
    int englishSigns = 0;
    for (int token = 0; token < tokens.size() && words.size() < MAX_WORDS; token++) {
      if (tokens.isWord(token)) {
        words.add(tokens.text(token));
        Sign sign = signsByWord.get(tokens.text(token));
        englishSigns += sign == Sign.ENGLISH ? 1 : 0;
        if (sign == Sign.UNKNOWN) {
          unknown.add(Apostrophes.straighten(tokens.text(token)));
        }
      }
    }
    boolean mayBeForeign = unknown.size() >= Math.max(2, MIN_UNKNOWN_SHARE * words.size());
    String foreign = mayBeForeign ? foreignTag(words, unknown, englishSigns) : "";
    // A table of names and foreign words may well hold a "the".
    boolean seemsEnglish = englishSigns > 0 && 4 * englishSigns >= unknown.size();
    return !foreign.isEmpty()
        ? new LanguageGuess(foreign, words.size())
        : seemsEnglish
            ? new LanguageGuess(LanguageGuess.ENGLISH, words.size())
            : LanguageGuess.NONE;
  }

  private Sign signOf(String word) {
    boolean ordinary = Casing.of(word) == Casing.LOWER || Casing.of(word) == Casing.CAPITALIZED;
    return isEnglishSign(word)
        ? Sign.ENGLISH
        : ordinary && !english.accepts(Apostrophes.straighten(word)) ? Sign.UNKNOWN : Sign.NONE;
  }

  /** Whether it is a small word of English, and of no other language. */
  private static boolean isEnglishSign(String word) {
    List<String> tags = FunctionWords.languagesOf(Casing.lower(word));
    return tags.size() == 1 && tags.get(0).equals(LanguageGuess.ENGLISH) && word.length() > 2;
  }

  private String foreignTag(List<String> words, List<String> unknown, int englishSigns) {
    Map<String, Set<String>> signs = new TreeMap<>();
    for (String word : words) {
      FunctionWords.languagesOf(Casing.lower(word))
          .forEach(
              tag -> signs.computeIfAbsent(tag, unused -> new HashSet<>()).add(Casing.lower(word)));
    }
    int inEnglish =
        Objects.requireNonNullElse(signs.remove(LanguageGuess.ENGLISH), Set.of()).size();
    List<String> likely =
        signs.keySet().stream()
            .filter(tag -> count(signs, tag) >= inEnglish)
            .sorted(Comparator.comparingInt(tag -> -count(signs, tag)))
            .toList();
    int most = likely.isEmpty() ? 0 : count(signs, likely.get(0));
    boolean plain = most >= inEnglish + 2 && most > 2 * englishSigns;
    if (4 * englishSigns >= unknown.size()) {
      return "";
    }
    // Finnish has few small words, and its dictionary opens at once, so it is always tried.
    Stream<String> named =
        likely.stream()
            .filter(
                tag ->
                    plain
                        ? count(signs, tag) >= most - 1
                        : englishSigns == 0
                            && unknown.size() > 2
                            && most > 1
                            && count(signs, tag) == most);
    Stream<String> unlisted =
        plain || englishSigns > 0 || unknown.size() < 4 ? Stream.empty() : unlistedLanguages();
    return Stream.concat(Stream.concat(plain ? Stream.of() : Stream.of("fi"), named), unlisted)
        .filter(
            tag ->
                languages
                    .nearest(tag)
                    .filter(
                        language ->
                            fits(
                                language,
                                unknown,
                                tag.equals("fi") || (plain && count(signs, tag) == most)))
                    .isPresent())
        .findFirst()
        .orElseGet(
            () ->
                plain && (most > 2 || unknown.size() > 3)
                    ? likely.get(0)
                    : isInOtherScript(words) ? LanguageGuess.UNNAMED : "");
  }

  private static int count(Map<String, Set<String>> signs, String tag) {
    return signs.getOrDefault(tag, Set.of()).size();
  }

  /** The installed languages that have no row of small words. */
  private Stream<String> unlistedLanguages() {
    return languages.tags().stream()
        .map(tag -> tag.split("-", 2)[0])
        .distinct()
        .filter(tag -> !FunctionWords.knows(tag));
  }

  private static boolean fits(Language language, List<String> unknown, boolean distinct) {
    return unknown.stream().filter(language.speller()::accepts).count()
        >= (distinct ? MIN_ACCEPTED_SHARE : MIN_SHARE_AMONG_KIN) * unknown.size();
  }

  private static boolean isInOtherScript(List<String> words) {
    long others = words.stream().filter(word -> !Scripts.isLatin(word)).count();
    return others >= MIN_OTHER_SCRIPT_WORDS && 2 * others > words.size();
  }
}

package dev.oiko.lang.en.verdict;

import dev.oiko.lang.en.suggest.Candidate;
import dev.oiko.spelling.Features;
import dev.oiko.text.Casing;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What keeps a word from being a warning, whatever the networks say. Each is plain when it holds,
 * but too rare in any training data for them to learn.
 */
enum Excuse {
  MENTIONED("the text gives it as an example of a misspelling"),
  PERSON("it is part of a person's name"),
  FOREIGN("it is a word of another language, in a place where that may be meant"),
  CASE_OR_ACCENTS("it differs from a word only by capitals or accents"),
  CUT_SHORT("it is the start of a word, and an ellipsis stands for the rest"),
  DRAWN_OUT("it has a letter four times in a row, which is no slip"),
  NAMED_IN_CODE("the code, the path or the project has it too, and it is no common slip"),
  NO_APOSTROPHES("it lacks only an apostrophe, which a name cannot have"),
  IN_WIDE_USE("it is a programmers' word that many projects write again and again"),
  FORM_OF_JARGON("it is a regular form of a programmers' word");

  // A slip is common if it and its word cost no more than these, and the word is not short.
  private static final int CHEAP_EDIT_COST = 560;
  private static final int COMMON_WORD_COST = 1300;
  private static final int MIN_SLIP_LENGTH = 5;

  private static final double JARGON_HABIT = 2;

  /** Some fifty packages. No typo is the habit of so many. */
  private static final double WIDE_USE = 3.9;

  private static final Pattern FOUR_ALIKE = Pattern.compile("(.)\\1{3}");

  final String reason;

  Excuse(String reason) {
    this.reason = reason;
  }

  /** One that is known without a search, if any. */
  static @Nullable Excuse beforeSearch(
      String word, Features<TypoFeature> features, Surroundings around) {
    Predicate<TypoFeature> holds = feature -> features.get(feature) > 0;
    if (around.mentioned()) {
      return MENTIONED;
    }
    if (FOUR_ALIKE.matcher(word).find()) {
      return DRAWN_OUT;
    }
    boolean capitalized = Casing.of(word) == Casing.CAPITALIZED;
    boolean credited =
        holds.test(TypoFeature.CREDITS)
            || (holds.test(TypoFeature.AFTER_CREDIT) && holds.test(TypoFeature.NAME_BESIDE));
    if ((capitalized
            && (around.besidePersonsName() || (credited && holds.test(TypoFeature.CAPITAL_BESIDE))))
        || (holds.test(TypoFeature.CREDITS) && holds.test(TypoFeature.ALONE))) {
      return PERSON;
    }
    boolean mayBeForeign =
        holds.test(TypoFeature.FOREIGN_PATH)
            || around.besideForeignWord()
            || features.get(TypoFeature.SMALL_WORDS_NEARBY) == 0;
    if (holds.test(TypoFeature.COMMON_ABROAD) && mayBeForeign) {
      return FOREIGN;
    }
    if (features.get(TypoFeature.PACKAGES_BY_HABIT) >= WIDE_USE
        && features.get(TypoFeature.PACKAGES_IN_PROSE) >= WIDE_USE) {
      return IN_WIDE_USE;
    }
    boolean hasEnding = word.endsWith("ing") || word.endsWith("ed");
    return hasEnding && features.get(TypoFeature.STEM_PACKAGES) >= JARGON_HABIT && word.length() > 8
        ? FORM_OF_JARGON
        : null;
  }

  /** One that the nearest word gives, if any. */
  static @Nullable Excuse afterSearch(
      String word, Features<TypoFeature> features, Surroundings around, NearestWord nearest) {
    Candidate best = nearest.best();
    if (around.linked().contains(nearest.fix())) {
      return MENTIONED;
    } else if (best != null && best.editCost() == 0 && features.get(TypoFeature.LISTED) == 0) {
      return CASE_OR_ACCENTS;
    } else if (around.beforeEllipsis() && nearest.fix().startsWith(Casing.lower(word))) {
      return CUT_SHORT;
    }
    if (features.get(TypoFeature.IN_NAME) > 0
        && nearest.fix().replace("'", "").equalsIgnoreCase(word)) {
      return NO_APOSTROPHES;
    }
    boolean looksForeign =
        (features.get(TypoFeature.FOREIGN_PATH) > 0 || around.besideForeignWord())
            && features.get(TypoFeature.FOREIGN_LETTERS)
                > (Casing.of(word) == Casing.CAPITALIZED ? -1 : 1);
    if (looksForeign && !(Casing.of(word) == Casing.LOWER && nearest.isClassicSlip(features))) {
      return FOREIGN;
    }
    boolean isProse = features.get(TypoFeature.IN_STRING) + features.get(TypoFeature.IN_NAME) == 0;
    boolean named =
        (isProse && features.get(TypoFeature.IN_CODE) > 0)
            || features.get(TypoFeature.IN_PATH) > 0
            || features.get(TypoFeature.IN_PROJECT) > 0;
    boolean commonSlip =
        best != null
            && word.length() >= MIN_SLIP_LENGTH
            && best.editCost() <= CHEAP_EDIT_COST
            && best.wordCost() <= COMMON_WORD_COST;
    return named && !commonSlip ? NAMED_IN_CODE : null;
  }
}

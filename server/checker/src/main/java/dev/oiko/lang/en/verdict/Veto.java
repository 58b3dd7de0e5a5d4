package dev.oiko.lang.en.verdict;

import dev.oiko.text.Doubt;

/** What keeps a fix from being sure however likely the typo is, as a matter of policy. */
enum Veto {
  /** A quotation must stay as it was written, mistakes and all. */
  QUOTATION(TypoFeature.QUOTED, Doubt.QUOTED),
  /** A person or a product may spell its name as it likes. */
  NAME(TypoFeature.CAPITAL_INSIDE_SENTENCE, Doubt.MAY_BE_NAME),
  ACRONYM(TypoFeature.ALL_CAPITALS, Doubt.MAY_BE_NAME),
  /** A misspelled name must be misspelled everywhere. */
  NAME_IN_CODE(TypoFeature.IN_CODE, Doubt.IN_CODE),
  FORM_OF_NAME_IN_CODE(TypoFeature.STEM_IN_CODE, Doubt.IN_CODE),
  NAME_IN_PATH(TypoFeature.IN_PATH, Doubt.IN_PROJECT),
  NAME_IN_PROJECT(TypoFeature.IN_PROJECT, Doubt.IN_PROJECT),
  /** A writer may make a verb of any word. */
  COINED_VERB(TypoFeature.COINED_VERB, Doubt.MAY_BE_MEANT),
  /** The writer can look it up and find it right. */
  IN_DICTIONARY(TypoFeature.LISTED, Doubt.MAY_BE_MEANT),
  /** Only a reader of that language can tell. */
  TRANSLATION(TypoFeature.FOREIGN_PATH, Doubt.TRANSLATION),
  FOREIGN_WORD(TypoFeature.COMMON_ABROAD, Doubt.FOREIGN_WORD);

  final TypoFeature sign;
  final Doubt doubt;

  Veto(TypoFeature sign, Doubt doubt) {
    this.sign = sign;
    this.doubt = doubt;
  }
}

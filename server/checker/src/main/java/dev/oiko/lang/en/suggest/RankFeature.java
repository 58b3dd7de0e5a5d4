package dev.oiko.lang.en.suggest;

/** What the ranking of suggestions goes by. Costs are in natural logarithms here. */
public enum RankFeature {
  EDIT_COST,
  /** The part of the edit cost above 8. */
  HIGH_EDIT_COST,
  /** The plain number of edits. */
  DISTANCE,
  /** The number of edits for each letter. */
  RELATIVE_DISTANCE,
  WORD_COST,
  /** The part of the word cost above 14. */
  HIGH_WORD_COST,
  /** The part of the word cost below 8: the commonest words are seldom misspelled. */
  LOW_WORD_COST,
  /** How many letters longer than the typed word the candidate is. */
  LONGER,
  SHORTER,
  SAME_FIRST_LETTER,
  SAME_LAST_LETTER,
  /** Both end in the same one of -s, -ed, -ing and -ly, or neither in any. */
  SAME_INFLECTION,
  SAME_CONSONANTS,
  /** The plain number of edits between the two sounds. */
  SOUND_DISTANCE,
  /** How many letters, up to four, the two have in common at their start. */
  COMMON_START,
  COMMON_END,
  /** The logarithm of the length of the candidate: long words are misspelled more often. */
  LENGTH,
  SAME_LETTERS,
  SAME_SOUND,
  /** The high edit cost again, if the sound is the same. */
  SAME_SOUND_DESPITE_EDITS,
  /** The candidate has a capital, and the typed word has none. */
  ADDS_CAPITAL,
  JARGON,
  /** The word is an irregular one with a regular ending, and the candidate its right form. */
  IRREGULAR_FORM,
  TWO_WORDS,
  /** The candidate's affinity with the token before. */
  FITS_BEFORE,
  FITS_AFTER,
  /** The only feature of the rival that every list has: that none of its words was meant. */
  NONE_OF_THESE
}

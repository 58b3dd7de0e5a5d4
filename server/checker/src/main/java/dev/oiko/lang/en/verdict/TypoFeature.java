package dev.oiko.lang.en.verdict;

/** What tells a typo from a word that is merely unknown. Costs are in natural logarithms here. */
public enum TypoFeature {
  /** Always 1. Its weight sets how readily a word is called a typo. */
  BIAS,

  /** No word is near; the costs below are then those of one at the edge of the search. */
  NO_CANDIDATE,
  EDIT_COST,
  /** The part of the edit cost above 5. */
  HIGH_EDIT_COST,
  EDIT_COST_PER_LETTER,
  SEVERAL_EDITS,
  /** The word has up to four letters, and this is how far its candidate costs less than 9. */
  SHORT_FOR_COMMON_WORD,
  CANDIDATE_COST,
  /** The part of the candidate's cost above 11. */
  HIGH_CANDIDATE_COST,
  CANDIDATE_IS_JARGON,
  CANDIDATE_IS_NAME,
  SAME_FIRST_LETTER,
  SAME_SOUND,
  SAME_LETTERS,
  /** The word is the start of its candidate, as an abbreviation is. */
  CLIPPED,
  /** The candidate is the end of the word, which thus has a prefix such as the i of "inode". */
  LETTER_IN_FRONT,
  /** The best candidate is two words. */
  TWO_WORDS,
  /** And one of them is as common as "of" or "the". */
  TWO_WORDS_ONE_SMALL,

  /** The word's cost in the letter model, less its candidate's cost and that of the edits. */
  UNLIKE_A_WORD,
  /** How much less like English the word looks than its candidate. */
  ODDER_THAN_CANDIDATE,
  LETTER_COST_PER_LETTER,
  /** How far the length is below 5. */
  VERY_SHORT,
  /** How far the length is below 8. */
  SHORT,
  NO_VOWEL,
  /** Two everyday words joined, as in "hostname". */
  COMPOUND,
  /** A word with a productive prefix. */
  PREFIXED,
  /** A word with a productive suffix, spelled by the rules. */
  SUFFIXED,
  /** Jargon or a name with a regular ending. */
  INFLECTED_JARGON,
  /** Any of those four; the second also needs the edits to cost more than 5. */
  COINED,
  COINED_AND_FAR,
  /** In another case, the word is in the dictionary. */
  KNOWN_IN_OTHER_CASE,

  /** The word is in the dictionary, though much rarer than a slip from its candidate. */
  LISTED,
  /** If so, its own cost less that of the slip. */
  LISTED_MARGIN,
  LISTED_AS_JARGON,
  /** It is listed, and so is the word without its ending, as with "crates". */
  LISTED_INFLECTION,

  CAPITAL_AT_START,
  CAPITAL_INSIDE_SENTENCE,
  ALL_CAPITALS,
  JOINED,

  // These are 0 for a cheap slip from a common word, which people do repeat.
  IN_CODE,
  REPEATED,
  /** The logarithm of the number of occurrences. */
  OCCURRENCES
}

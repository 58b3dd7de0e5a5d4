package dev.oiko.lang.en.verdict;

/** What tells a typo from a word that is merely unknown, each with what a high value means. */
public enum TypoFeature {
  // The word itself, which needs no search.
  LENGTH("it is long"),
  VERY_SHORT("it is very short"),
  NO_VOWEL("it has no vowel"),
  DRAWN_OUT("it has a letter four times in a row"),
  LETTER_COST_PER_LETTER("its letters are unlike English"),
  FOREIGN_LETTERS("its letters are like another language's"),
  COMMON_ABROAD("another language has it"),
  NEAR_A_WORD("a word is one slip away"),
  NEAR_A_COMMON_WORD("a common word is one slip away"),
  COMPOUND("it is two words joined"),
  WITH_SMALL_WORD("it is a small word and another, joined"),
  PARTS_IN_USE("it is two words or abbreviations joined"),
  PREFIXED("it is a word with a prefix"),
  PREFIXED_RARE_WORD("it is a prefix and a word of the dictionary"),
  WORD_WITH_HEAD("it is a word with a letter or two in front"),
  WORD_WITH_TAIL("it is a word with an abbreviation such as “id” behind"),
  CLASSICAL_PLURAL("it is a plural of Latin or Greek"),
  SUFFIXED("it is a word with a suffix"),
  INFLECTED_JARGON("it is a form of a programmers' word"),
  INFLECTED_WORD("it is a word with an ending"),
  KNOWN_IN_OTHER_CASE("the dictionary has it with capitals"),
  LISTED("the dictionary has it"),
  LISTED_AS_JARGON("the dictionary has it as jargon"),
  LISTED_COST("it is rare"),
  PACKAGES_IN_PROSE("other projects write it"),
  PACKAGES_WITH_CAPITALS("other projects write it as a name"),
  PACKAGES_IN_CODE("other projects have it in their code"),
  PACKAGES_BY_HABIT("other projects use it again and again"),
  STEM_PACKAGES("other projects use its stem"),

  // Its place.
  CAPITAL_AT_START("it has a capital, and starts a sentence"),
  CAPITAL_INSIDE_SENTENCE("it has a capital, as a name has"),
  ALL_CAPITALS("it is in capitals"),
  POSSESSIVE("it is a possessive"),
  JOINED("a hyphen or a slash ties it to something"),
  QUOTED("it is in quotation marks"),
  IN_PARAGRAPH("it is in running text"),
  IN_STRING("it is in a string or a value"),
  IN_NAME("it is part of a name in code"),
  WHOLE_NAME("it is all of a name in code"),
  NAME_IN_PROSE("it is part of a name that the text mentions"),
  AFTER_CAPITAL("it follows an acronym, where a name may be cut wrongly"),
  AFTER_DOT("it follows a dot, as the name of another's member does"),
  OPENS_SENTENCE("it starts a sentence"),
  ALONE("it stands alone"),
  BLOCK_WORDS("its block is long"),
  SMALL_WORDS_NEARBY("small English words are around it"),
  UNKNOWN_NEARBY("unknown words are around it"),
  NAMES_NEARBY("unknown names are around it"),
  CAPITALS_NEARBY("capitals are around it"),
  CODE_NEARBY("code or numbers are around it"),
  MARKS_NEARBY("punctuation is around it"),
  FOREIGN_BESIDE("the words beside it look foreign"),
  FOREIGN_NEARBY("the words around it look foreign"),
  FOREIGN_WORD_BESIDE("a word of another language is close by"),
  WORD_BEFORE("a known word comes before it"),
  WORD_AFTER("a known word comes after it"),
  UNKNOWN_BESIDE("an unknown word is beside it"),
  NAME_BESIDE("a name is beside it"),
  PART_OF_FULL_NAME("it has a capital, and a person's name is beside it"),
  CAPITAL_BESIDE("a capital is beside it"),
  CODE_BEFORE("code comes before it"),
  CODE_AFTER("code or a number comes after it"),
  MARKUP_AFTER("a link ends with it"),
  AFTER_ARTICLE("an article comes before it"),
  AFTER_CREDIT("it follows a word such as “by” or “thanks”"),
  BEFORE_COLON("a colon follows it"),
  BEFORE_BRACKET("a bracket follows it"),
  IN_BRACKETS("it is alone in brackets"),
  IN_LAST_BRACKETS("it is in the brackets that end its block, as a byline is"),
  IN_LIST("it is an item of a list"),
  BEFORE_ELLIPSIS("an ellipsis may stand for the rest of it"),
  CALLED_A_TYPO("the text itself calls it a misspelling"),
  TALK_OF_TYPOS("the text around it speaks of spelling"),

  // The document and the project.
  OCCURRENCES("the document repeats it"),
  ONLY_ODD_WORD("it is the one odd word of a plain paragraph"),
  IN_CODE("the document's code has it"),
  CODE_USES("the document's code has it often"),
  STEM_IN_CODE("the document's code has its stem"),
  NEAR_A_HABIT("it is one slip from a word that the document uses again and again"),
  UNKNOWN_SHARE("the document has many unknown words"),
  FOREIGN_SHARE("much of the document is not English"),
  IN_PATH("the file's path has it"),
  IN_PROJECT("the project's manifests or file names have it"),
  FOREIGN_PATH("the file's path names another language"),
  CHANGELOG("the file is a change log"),
  CREDITS("the file lists people"),
  TEST("the file is a test"),
  FIXTURE("the file is input for tests"),

  // Its likeliest fix, which must be searched for.
  NO_CANDIDATE("no word is near"),
  EDIT_COST("the slip would be an unusual one"),
  EDIT_COST_PER_LETTER("the slip would be large for its length"),
  SEVERAL_EDITS("it would take several slips"),
  CANDIDATE_COST("the nearest word is rare"),
  CANDIDATE_SHARE("the nearest word is far likelier than any other"),
  RUNNER_UP("another word is near too"),
  CANDIDATE_IS_HABIT("the document uses the nearest word again and again"),
  CANDIDATE_ONLY_HERE("the nearest word is the document's own"),
  CANDIDATE_IS_JARGON("the nearest word is jargon"),
  CANDIDATE_IS_NAME("the nearest word is a name"),
  SAME_CAPITALS("it has the capitals of the nearest word"),
  ONLY_CASE_OR_ACCENTS("it differs from a word only by capitals or accents"),
  ONLY_APOSTROPHE("it differs from a word only by an apostrophe"),
  SET_AGAINST_FIX("the text sets it against its right spelling"),
  PARTED("it is a contraction or a phrasal verb, run together"),
  COINED_VERB("it may be a verb that is made of another word"),
  COINED_FORM("it is regularly made of known words, and no common slip"),
  CLASSICAL_FIX("the nearest word is a plural of Latin or Greek"),
  IRREGULAR_FORM("it gives an irregular word a regular ending"),
  SAME_FIRST_LETTER("it starts as the nearest word does"),
  SAME_LAST_LETTER("it ends as the nearest word does"),
  SAME_SOUND("it sounds like the nearest word"),
  SAME_LETTERS("it has the letters of the nearest word"),
  SAME_CONSONANTS("it has the consonants of the nearest word"),
  CLIPPED("it is the start of the nearest word, as an abbreviation is"),
  LETTER_IN_FRONT("it is the nearest word with something in front"),
  LETTER_BEHIND("it is the nearest word with something added"),
  DOUBLING("it differs from the nearest word only in which letters are doubled"),
  SLIP_PLACE("it differs from the nearest word only late"),
  SHORTER("it is shorter than the nearest word"),
  TWO_WORDS("it may be two words"),
  TWO_WORDS_ONE_SMALL("it may be a small word and another"),
  TWO_WORDS_AFFINITY("it may be two words that often go together"),
  UNLIKE_A_WORD("a slip explains its letters better than English does"),
  ODDER_THAN_CANDIDATE("it looks less English than the nearest word"),
  LISTED_MARGIN("a slip is likelier than the word itself"),
  FITS_BEFORE("the nearest word fits the word before"),
  FITS_AFTER("the nearest word fits the word after"),
  FITS_BOTH("the nearest word fits on both sides"),
  FIX_IN_PROSE("the document has the nearest word"),
  FIX_IN_CODE("the document's code has the nearest word");

  private final String meaning;

  TypoFeature(String meaning) {
    this.meaning = meaning;
  }

  String meaning() {
    return meaning;
  }

  /** Whether it is known only after the search for near words. */
  public boolean needsSearch() {
    return compareTo(NO_CANDIDATE) >= 0;
  }

  /** Whether it is about the text around the word. */
  boolean needsText() {
    return (compareTo(JOINED) >= 0 && !needsSearch()) || compareTo(FITS_BEFORE) >= 0;
  }
}

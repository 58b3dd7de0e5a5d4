package dev.oiko.lang.en.context;

/** What the judge knows of a proposed edit. Scores are log probabilities, in nats. */
public enum EditFeature {
  /** The new text's score in the place, less that of what is there. */
  GAIN,
  NEW_SCORE,
  OLD_SCORE,
  /** How far the gain is behind the best in the same place, and in the whole sentence. */
  BEHIND_IN_PLACE,
  BEHIND_IN_SENTENCE,
  /** How the scores of the neighbours, and of those further off, change. */
  LEFT_GAIN,
  RIGHT_GAIN,
  FAR_LEFT_GAIN,
  FAR_RIGHT_GAIN,
  /** The sum of all the gains, and how far that is behind the best of the edits close by. */
  TOTAL_GAIN,
  BEHIND_NEARBY,
  LEFT_SCORE,
  RIGHT_SCORE,
  /** The mean score of the sentence's other tokens: how well the model understands it. */
  MEAN_SCORE,
  /** The gain by the trigrams. */
  TRIGRAM_GAIN,
  /** The logarithms of the words' frequencies. */
  TYPED_FREQUENCY,
  MEANT_FREQUENCY,
  TYPED_UNKNOWN,
  MEANT_UNKNOWN,
  ONE_SLIP,
  SAME_FIRST_LETTER,
  LONGER,
  /** What the written word is, and what the new one may be. */
  TYPED_BASE_VERB,
  TYPED_PAST,
  TYPED_GERUND,
  TYPED_NOUN,
  TYPED_MAY_BE_NOUN_OR_VERB,
  MEANT_PAST,
  MEANT_GERUND,
  MEANT_THE,
  MEANT_THAT,
  MEANT_PLURAL,
  /** Two words become one. */
  JOINS,
  CODE_BEFORE,
  CODE_AFTER,
  NAME_BEFORE,
  NAME_AFTER,
  MARK_BEFORE,
  MARK_AFTER,
  /** The share of the tokens nearby that the model knows only by their kind. */
  UNKNOWN_NEARBY,
  FIRST_WORD,
  SECOND_WORD,
  /** The sentence starts with a capital; it ends with a full stop or the like. */
  CAPITAL,
  FULL_STOP,
  SENTENCE_LENGTH,
  /** The logarithms of how often people made this very mistake, and how often it was proposed. */
  TIMES_MADE,
  TIMES_PROPOSED,
  /** The logarithm of the first over the second, drawn towards the usual. */
  SHARE_MADE,
  // One for each kind of edit.
  MISSING_ARTICLE,
  MISSING_TO,
  MISSING_VERB,
  MISSING_PREPOSITION,
  MISSING_OTHER,
  EXTRA_ARTICLE,
  EXTRA_VERB,
  EXTRA_PREPOSITION,
  EXTRA_OTHER,
  REPEAT,
  AGREEMENT,
  NUMBER,
  FORM,
  APOSTROPHE,
  CONFUSED,
  SPACE,
  PREPOSITION,
  SMALL_WORD,
  SLIP,
  /** The deep model's log odds of the edit over keeping the word, and its log probability. */
  DEEP_ODDS,
  DEEP_CHANCE,
  /** How far it is behind the likeliest edit close by, and the probability of all those. */
  DEEP_BEHIND_NEARBY,
  DEEP_RIVALS_NEARBY,
  /** How much the deep model would change in the rest of the sentence. */
  DEEP_DOUBTS_ELSEWHERE
}

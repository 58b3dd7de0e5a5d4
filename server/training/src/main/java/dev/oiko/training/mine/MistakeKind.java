package dev.oiko.training.mine;

import com.google.gson.annotations.SerializedName;

/** What was wrong with the words that an edit mended. All but the first are made of real words. */
public enum MistakeKind {
  @SerializedName("non-word")
  NON_WORD,
  @SerializedName("missing-word")
  MISSING_WORD,
  @SerializedName("extra-word")
  EXTRA_WORD,
  @SerializedName("repeated-word")
  REPEATED_WORD,
  /** Another form of the right word. */
  @SerializedName("inflection")
  INFLECTION,
  /** Another word that is spelled nearly alike. */
  @SerializedName("real-word")
  REAL_WORD,
  /** One article, preposition, pronoun or auxiliary for another. */
  @SerializedName("wrong-small-word")
  WRONG_SMALL_WORD,
  @SerializedName("a-an")
  A_AN,
  @SerializedName("apostrophe")
  APOSTROPHE,
  @SerializedName("split-or-joined")
  SPLIT_OR_JOINED
}

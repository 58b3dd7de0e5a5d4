package dev.oiko.lang.en.sentence;

/**
 * The parts of speech. The open classes are the Penn Treebank's; the small words have finer ones.
 */
public enum PartOfSpeech {
  NN,
  NNS,
  NNP,
  /** A verb's base form, or its present without "s". */
  VB,
  VBZ,
  VBD,
  VBN,
  VBG,
  JJ,
  JJR,
  JJS,
  RB,
  /** Punctuation, or an end of the sentence. */
  BREAK,
  /** Code, an address or a path. */
  CODE,
  /** A determiner that needs a noun: "the". */
  DT,
  /** One that may stand alone: "this", "some". */
  DEM,
  /** "my". */
  POSS,
  /** "user's". */
  GEN,
  /** Pronouns that are only subjects, only objects, or either. */
  SUBJ,
  OBJ,
  PRON,
  /** A modal verb, or "don't". */
  MD,
  /** A subject with its verb: "we'll", "it's", "they've". */
  SUBJMD,
  SUBJBE,
  SUBJHAVE,
  DO,
  /** A finite form of "be". */
  BE,
  /** "be", "been", "being". */
  BEEN,
  HAVE,
  TO,
  /** A preposition. */
  IN,
  /** A subordinating conjunction. */
  SUB,
  /** A particle: "up". */
  RP,
  CC,
  WH,
  WRB,
  THAT,
  EX,
  NOT,
  /** A number. */
  CD;

  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  int number() {
    return ordinal();
  }

  public long bit() {
    return 1L << number();
  }
}

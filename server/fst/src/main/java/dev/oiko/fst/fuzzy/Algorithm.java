package dev.oiko.fst.fuzzy;

/** Which edits count as one. No character takes part in two of them. */
public enum Algorithm {
  /** Inserting, deleting or replacing a character. */
  STANDARD,
  /** Those, and swapping two neighbours. */
  TRANSPOSITION,
  /** The standard ones, and any two characters for any one or the reverse, as "rn" for "m". */
  MERGE_SPLIT
}

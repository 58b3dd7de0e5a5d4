package dev.oiko.lang.en.context.edits;

/** The kinds of one-word edit that the context model weighs, each with the rule that reports it. */
public enum EditKind {
  MISSING_ARTICLE("missing-word"),
  MISSING_TO("missing-word"),
  MISSING_VERB("missing-word"),
  MISSING_PREPOSITION("missing-word"),
  MISSING_OTHER("missing-word"),
  EXTRA_ARTICLE("extra-word"),
  EXTRA_VERB("extra-word"),
  EXTRA_PREPOSITION("extra-word"),
  EXTRA_OTHER("extra-word"),
  REPEAT("repeated-word"),
  /** A verb with or without its "s". */
  AGREEMENT("subject-verb"),
  /** A noun in the singular or the plural. */
  NUMBER("word-form"),
  /** Any other form of the same word. */
  FORM("word-form"),
  APOSTROPHE("confused-word"),
  /** Words that writers are known to mix up. */
  CONFUSED("confused-word"),
  /** One word for two, or two for one. */
  SPACE("confused-word"),
  PREPOSITION("preposition"),
  /** Any other small word for one of its class. */
  SMALL_WORD("confused-word"),
  SLIP("real-word-typo");

  private final String rule;

  EditKind(String rule) {
    this.rule = rule;
  }

  public String rule() {
    return rule;
  }
}

package dev.oiko.lang.fi.grammar;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.text.Casing;

/** The checks of Finnish grammar, in the order of libvoikko's codes. */
public enum FinnishRule {
  FIXED_EXPRESSION(true, "A word or a phrase that is always written another way."),
  EXTRA_SPACE(false, "One space is enough between words."),
  SPACE_BEFORE_COMMA(true, "No space goes before a comma."),
  DOUBLE_COMMA(true, "One comma is enough."),
  SENTENCE_OPENER(false, "A sentence does not start with this mark."),
  NEEDLESS_CAPITAL(false, "A common word takes no capital within a sentence."),
  SENTENCE_CAPITAL(false, "A sentence starts with a capital."),
  REPEATED_WORD(true, "The same word stands twice in a row."),
  FINAL_PUNCTUATION(false, "A paragraph ends in a full stop or another mark."),
  QUOTE_PUNCTUATION(
      true,
      "A quotation that a comma follows has no full stop; one that ends in “!” or “?” takes no comma."),
  FOREIGN_QUOTE(true, "Finnish opens a quotation with the same mark that closes it."),
  UNOPENED_BRACKET(false, "This closes a bracket that was never opened."),
  NEGATED_VERB(true, "After a negation, the verb has no personal ending."),
  A_INFINITIVE(true, "This verb takes the A infinitive, as in “haluan odottaa”."),
  MA_INFINITIVE(true, "This verb takes the MA infinitive, as in “ryhdyn odottamaan”."),
  FINAL_CONJUNCTION(true, "A sentence does not end in a conjunction."),
  MISSING_VERB(false, "This sentence seems to have no main verb."),
  EXTRA_VERB(false, "This clause seems to have two main verbs; a comma may be missing.");

  private final boolean nearlyAlwaysRight;
  private final String explanation;

  FinnishRule(boolean nearlyAlwaysRight, String explanation) {
    this.nearlyAlwaysRight = nearlyAlwaysRight;
    this.explanation = explanation;
  }

  public Rule rule() {
    return new Rule(Casing.lower(name()).replace('_', '-'), nearlyAlwaysRight, explanation);
  }

  Mistake at(VoikkoToken first, VoikkoToken last, String... fixes) {
    return new Mistake(rule(), first.start(), last.end(), explanation, fixes);
  }
}

package dev.oiko.lang.en.suggest;

/**
 * A word, or two with a space between them, that may have been meant. Costs are -100 ln p.
 *
 * @param text as the dictionary spells it
 * @param editCost the cost of typing what was typed for it; 0 if only case or accents differ
 * @param wordCost the cost of meaning it
 */
public record Candidate(String text, int editCost, int wordCost, Origin origin) {
  /** Where a candidate comes from. */
  public enum Origin {
    WORD_LISTS,
    TECHNICAL_CORPUS,
    IRREGULAR_FORMS,
    /** A contraction or a phrasal verb that was run together. */
    PARTING,
    /** A word that the document uses again and again. */
    DOCUMENT
  }

  public boolean jargon() {
    return origin == Origin.TECHNICAL_CORPUS;
  }

  public boolean isSplit() {
    return text.indexOf(' ') >= 0;
  }

  public int cost() {
    return editCost + wordCost;
  }
}

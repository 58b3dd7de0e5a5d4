package dev.oiko.text;

/**
 * The reasons why a fix is not applied unseen. A fix with none is sure. Whoever sees a reason only
 * names it; {@code FixPolicy} weighs them all.
 */
public enum Doubt {
  // The file
  VENDORED("the file belongs to another project"),
  GENERATED("a program wrote the file"),
  FIXTURE("the file is a test's input or expected output"),
  READ_BY_TESTS("tests may compare the file's text with another"),
  UNKNOWN_FORMAT("the file's format is not known"),
  WORD_LIST("the file is a list of words"),

  // The place
  READ_BY_PROGRAM("a program may depend on this text"),
  LINK_LABEL("the text is also the label that a link goes by"),
  LINKED_HEADING("a link may point at this heading"),
  LINKS_UNREAD("another file may link to this heading"),
  JOINED("the word is joined to another, as in a path or a name"),
  IN_CODE("the file's code has the same word"),
  ACROSS_MARKUP("the fix would break the markup within the text"),
  IN_PROJECT("the file's path or the project has the same word in a name"),
  QUOTED("the word is quoted"),
  TRANSLATION("the file's path names another language"),
  LINE_END_HYPHEN("the hyphen at the line's end may belong to the word"),

  // The mistake
  NO_FIX("there is no suggestion"),
  GRAMMAR("a rule of grammar may misread the sentence"),
  MISPLACED_SPACE("the words may be meant as they are spaced"),
  MAY_BE_MEANT("the word may be meant as it stands"),
  MAY_BE_NAME("the word has capitals, as a name has"),
  FOREIGN_WORD("another language has the word"),
  NOT_LIKELY_ENOUGH("it is not likely enough that the first suggestion was meant"),
  OTHER_FIXES("another word may have been meant");

  private final String reason;

  Doubt(String reason) {
    this.reason = reason;
  }

  /** A clause for people, which can follow "because". */
  public String reason() {
    return reason;
  }
}
